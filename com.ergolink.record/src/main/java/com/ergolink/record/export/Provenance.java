package com.ergolink.record.export;

import com.ergolink.api.Event;
import com.ergolink.common.measure.Micros;
import com.ergolink.record.export.Table.Column;
import com.ergolink.record.format.Manifest;
import com.ergolink.record.format.RecordedDevice;
import com.ergolink.record.read.Note;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** The part of the report that says how far its data can be trusted: devices, gaps, incidents and channels. */
record Provenance(Exercise exercise, long origin) {
    private static final int MOST_GAPS = 200;

    private record TrackGap(Track track, Gap gap) {}

    void writeTo(Markup html) throws IOException {
        devices(html);
        gaps(html);
        incidents(html);
        channels(html);
    }

    private void devices(Markup html) throws IOException {
        Table table = new Table(
                html,
                "Devices",
                Stream.of("Device", "Kind", "Serial number", "Firmware", "Protocol", "Driver", "Source of")
                        .map(Column::text)
                        .toList());
        for (RecordedDevice device : exercise.survey().manifest().devices()) {
            StringJoiner role = new StringJoiner(", ");
            exercise.survey().machine().filter(device::equals).ifPresent(machine -> role.add("load"));
            exercise.pulseDevice().filter(device::equals).ifPresent(pulse -> role.add("pulse"));
            table.row(Stream.of(
                            device.id(),
                            device.text("kind"),
                            device.text("serial"),
                            device.text("firmware"),
                            device.text("protocol"),
                            device.text("driver") + " " + device.text("version"),
                            role.toString())
                    .map(cell -> cell.isBlank() ? Wording.NONE : cell)
                    .toList());
        }
        table.end("");
    }

    private void gaps(Markup html) throws IOException {
        Survey survey = exercise.survey();
        List<TrackGap> gaps = survey.tracks().stream()
                .flatMap(track -> track.gaps().stream().map(gap -> new TrackGap(track, gap)))
                .sorted(Comparator.comparingLong(each -> each.gap().from()))
                .toList();
        if (gaps.isEmpty()) {
            html.open("section", "id", "gaps").element("h2", "Gaps");
            html.element("p", "None was found in the data of any device.").closeLine();
            return;
        }
        Table table = new Table(
                html,
                "Gaps",
                List.of(
                        Column.number("From", ""),
                        Column.number("Length", ""),
                        Column.text("Device"),
                        Column.text("Reason")));
        for (TrackGap each : gaps.subList(0, Math.min(gaps.size(), MOST_GAPS))) {
            Gap gap = each.gap();
            table.row(List.of(
                    time(gap.from()),
                    Wording.fixed(Micros.seconds(gap.to() - gap.from()), 1) + " s",
                    each.track().name(),
                    gap.reason()));
        }
        table.end("Gaps are left out of the charts and the means." + more(gaps.size() - MOST_GAPS));
    }

    private void incidents(Markup html) throws IOException {
        Survey survey = exercise.survey();
        if (survey.incidents().isEmpty()) {
            return;
        }
        Table table = new Table(
                html, "Incidents", List.of(Column.number("Time", ""), Column.text("Device"), Column.text("What")));
        for (Note note : survey.incidents()) {
            table.row(List.of(time(note.micros()), note.event().device().orElse(Wording.NONE), describe(note.event())));
        }
        table.end(more(survey.incidentCount() - survey.incidents().size()));
    }

    private static String describe(Event event) {
        String reason = event.text("reason").isEmpty() ? "" : ": " + event.text("reason");
        return switch (event.type()) {
            case Event.SWAPPED -> "the driver was swapped for " + event.text("driver") + " " + event.text("version");
            case Manifest.MISSED -> "the recorder missed " + event.text("count") + " messages";
            case Event.ERROR -> event.text("message");
            case Event.STATE -> event.text("state") + reason;
            default -> event.type() + reason;
        };
    }

    private void channels(Markup html) throws IOException {
        List<Column> columns = new ArrayList<>(
                Stream.of("Device", "Channel", "Unit").map(Column::text).toList());
        Stream.of("Valid readings", "Lowest", "Highest").forEach(title -> columns.add(Column.number(title, "")));
        Table table = new Table(html, "Channels", columns);
        for (Series series : exercise.survey().series()) {
            table.row(List.of(
                    series.track().name(),
                    series.channel().name(),
                    series.channel().unit(),
                    Long.toString(series.tally().count()),
                    Wording.upTo(series.tally().min(), 2),
                    Wording.upTo(series.tally().max(), 2)));
        }
        table.end("");
    }

    private String time(long micros) {
        return micros < origin ? "−" + Wording.clock(origin - micros) : Wording.clock(micros - origin);
    }

    private static String more(long count) {
        return count > 0 ? " There are " + count + " more in the recording." : "";
    }
}
