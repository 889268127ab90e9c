package com.ergolink.record.export;

import com.ergolink.api.Channel;
import com.ergolink.common.file.WholeFile;
import com.ergolink.common.json.JsonValues;
import com.ergolink.common.measure.Micros;
import com.ergolink.record.format.RecordedDevice;
import com.ergolink.record.read.Line;
import com.ergolink.record.read.Note;
import com.ergolink.record.read.Row;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * XDF 1.0. Each channel is a stream of its own, since devices do not read all their channels at once and a stream has
 * no way to leave one out. Time stamps are seconds from the start.
 */
final class XdfExport implements WholeFile.Content {
    private static final int MOST_BYTES_WAITING = 1 << 20;

    private final Survey survey;

    XdfExport(Survey survey) {
        this.survey = survey;
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        out.write("XDF:".getBytes(StandardCharsets.US_ASCII));
        XdfStream.chunk(
                out,
                XdfStream.FILE_HEADER,
                new byte[0],
                XdfStream.info(xml -> xml.element("version", "1.0")
                        .element("datetime", survey.manifest().start().toString())));
        Streams streams = new Streams(out);
        survey.replay().play(streams::add);
        for (XdfStream stream : streams.all) {
            stream.footer();
        }
    }

    private final class Streams {
        private final OutputStream out;
        private final List<XdfStream> all = new ArrayList<>();
        private final Map<Track, Map<Integer, XdfStream>> byChannel = new HashMap<>();
        private final XdfStream events;
        private int waiting;

        Streams(OutputStream out) throws IOException {
            this.out = out;
            for (Series series : survey.series()) {
                byChannel
                        .computeIfAbsent(series.track(), track -> new HashMap<>())
                        .put(series.index(), numbers(series));
            }
            events = texts("events", "Events");
            List<Marker> markers = Stream.concat(
                            survey.stages().stream()
                                    .map(stage -> new Marker(stage.from(), stage.title(), OptionalDouble.empty())),
                            survey.markers().stream())
                    .sorted(Comparator.comparingLong(Marker::micros))
                    .toList();
            if (!markers.isEmpty()) {
                XdfStream stream = texts("markers", "Markers");
                markers.forEach(marker -> stream.add(Micros.seconds(marker.micros()), marker.describe()));
            }
        }

        private XdfStream numbers(Series series) throws IOException {
            Channel channel = series.channel();
            RecordedDevice device = series.track().device();
            return open(series.name(), channel.name(), "double64", xml -> {
                xml.open("channels").open("channel");
                xml.element("label", channel.name()).element("unit", channel.unit());
                xml.close().close().open("acquisition");
                for (String name : List.of("kind", "serial", "firmware", "driver", "version")) {
                    xml.element(name, device.text(name));
                }
                xml.close();
            });
        }

        private XdfStream texts(String name, String type) throws IOException {
            return open(
                    name,
                    type,
                    "string",
                    xml -> xml.open("channels")
                            .open("channel")
                            .element("label", name)
                            .close()
                            .close());
        }

        private XdfStream open(String name, String type, String format, XdfStream.Info description) throws IOException {
            XdfStream stream = new XdfStream(all.size() + 1, out);
            stream.header(name, type, format, description);
            all.add(stream);
            return stream;
        }

        void add(Line line) throws IOException {
            double time = Micros.seconds(line.micros());
            if (line instanceof Row row) {
                byChannel.getOrDefault(survey.track(row), Map.of()).forEach((channel, stream) -> {
                    waiting += row.has(channel) ? stream.add(time, row.value(channel)) : 0;
                });
            } else if (line instanceof Note note) {
                waiting += events.add(time, JsonValues.line(note.event().toJson()));
            }
            if (waiting > MOST_BYTES_WAITING) {
                for (XdfStream stream : all) {
                    stream.writeSamples();
                }
                waiting = 0;
            }
        }
    }
}
