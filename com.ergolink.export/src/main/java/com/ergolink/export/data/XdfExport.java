package com.ergolink.export.data;

import com.ergolink.api.Channel;
import com.ergolink.api.Event;
import com.ergolink.api.record.Exports;
import com.ergolink.api.record.Replay;
import com.ergolink.api.results.Marker;
import com.ergolink.api.results.RecordedStep;
import com.ergolink.api.results.Series;
import com.ergolink.api.results.TimeCourse;
import com.ergolink.common.json.JsonValues;
import com.ergolink.common.measure.Micros;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * XDF 1.0. Each channel is a stream of its own, since devices do not read all their channels at once and a stream has
 * no way to leave one out. Time stamps are seconds from the start.
 */
final class XdfExport implements Exports.Content {
    private static final int MOST_BYTES_WAITING = 1 << 20;

    private record Origin(String device, String source) {}

    private final TimeCourse course;
    private final Replay replay;

    XdfExport(TimeCourse course) {
        this.course = course;
        replay = course.replay();
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        out.write("XDF:".getBytes(StandardCharsets.US_ASCII));
        XdfStream.chunk(
                out,
                XdfStream.FILE_HEADER,
                new byte[0],
                XdfStream.info(xml -> xml.element("version", "1.0")
                        .element("datetime", replay.summary().start().toString())));
        Streams streams = new Streams(out);
        replay.play(streams);
        for (XdfStream stream : streams.all) {
            stream.footer();
        }
    }

    /** By the numbers of the step events, as in the CSV export. */
    private static String title(RecordedStep step) {
        String title = "Stage " + step.number();
        return step.label().isEmpty() || step.label().equalsIgnoreCase(title) ? title : title + ": " + step.label();
    }

    private final class Streams implements Replay.Visitor {
        private final OutputStream out;
        private final List<XdfStream> all = new ArrayList<>();
        private final Map<Origin, Map<Integer, XdfStream>> byChannel = new HashMap<>();
        private final XdfStream events;
        private final Map<String, Map<String, @Nullable Object>> devices =
                replay.summary().devices();
        private int waiting;

        Streams(OutputStream out) throws IOException {
            this.out = out;
            for (Series series : course.series()) {
                byChannel
                        .computeIfAbsent(new Origin(series.device(), series.source()), origin -> new HashMap<>())
                        .put(replay.channels(series.device()).indexOf(series.channel()), numbers(series));
            }
            events = texts("events", "Events");
            List<Marker> markers = Stream.concat(
                            course.steps().stream()
                                    .map(step ->
                                            new Marker(step.from(), Event.STEP, title(step), OptionalDouble.empty())),
                            course.markers().stream())
                    .sorted(Comparator.comparingLong(Marker::micros))
                    .toList();
            if (!markers.isEmpty()) {
                XdfStream stream = texts("markers", "Markers");
                markers.forEach(marker -> stream.add(Micros.seconds(marker.micros()), marker.describe()));
            }
        }

        private XdfStream numbers(Series series) throws IOException {
            Channel channel = series.channel();
            Map<String, @Nullable Object> device = devices.getOrDefault(series.device(), Map.of());
            return open(series.name(), channel.name(), "double64", xml -> {
                xml.open("channels").open("channel");
                xml.element("label", channel.name()).element("unit", channel.unit());
                xml.close().close().open("acquisition");
                for (String name : List.of("kind", "serial", "firmware", "driver", "version")) {
                    xml.element(name, Objects.toString(device.get(name), ""));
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

        @Override
        public void row(Replay.Row row) throws IOException {
            double time = Micros.seconds(row.micros());
            byChannel
                    .getOrDefault(new Origin(row.device(), row.source()), Map.of())
                    .forEach((channel, stream) -> {
                        waiting += row.has(channel) ? stream.add(time, row.value(channel)) : 0;
                    });
            writeIfDue();
        }

        @Override
        public void event(long micros, Event event) throws IOException {
            waiting += events.add(Micros.seconds(micros), JsonValues.line(event.toJson()));
            writeIfDue();
        }

        private void writeIfDue() throws IOException {
            if (waiting > MOST_BYTES_WAITING) {
                for (XdfStream stream : all) {
                    stream.writeSamples();
                }
                waiting = 0;
            }
        }
    }
}
