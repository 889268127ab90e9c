package com.ergolink.export.report;

import com.ergolink.api.Channel;
import com.ergolink.api.Event;
import com.ergolink.api.results.Entry;
import com.ergolink.api.results.Gap;
import com.ergolink.api.results.Marker;
import com.ergolink.api.results.Series;
import com.ergolink.api.results.TestResults;
import com.ergolink.api.results.TimeCourse;
import com.ergolink.common.measure.Micros;
import com.ergolink.export.markup.Markup;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** How far the report's data can be trusted: corrections, markers, the subject's devices, gaps and incidents. */
record Appendix(TestResults test, long origin, Wording words) {
    private static final int MOST_ROWS = 200;

    /** Their raw extremes would contradict the results, which leave out what is implausible. */
    private static final Set<String> CHECKED = Set.of("heart_rate", "rr_interval", "distance");

    private record Correction(Entry before, Entry after) {}

    private record DeviceGap(String device, Gap gap) {}

    void writeTo(Markup html) throws IOException {
        html.open("div", "class", "appendix").element("p", words.of("Appendix", "Anhang"), "class", "kicker");
        devices(html);
        corrections(html);
        markers(html);
        gaps(html);
        incidents(html);
        channels(html);
        html.closeLine();
    }

    private TimeCourse course() {
        return test.course();
    }

    private void corrections(Markup html) throws IOException {
        Map<String, Entry> latest = new HashMap<>();
        List<Correction> corrections = new ArrayList<>();
        for (Entry entry : test.history()) {
            Entry before = latest.put(entry.stage() + " " + entry.field(), entry);
            if (before != null && !before.value().equals(entry.value())) {
                corrections.add(new Correction(before, entry));
            }
        }
        new ReportTable<>("corrections", words.of("Corrected entries", "Korrigierte Einträge"), first(corrections))
                .text(words.of("Stage", "Stufe"), each -> words.row(each.after().stage()))
                .text(
                        words.of("Entry", "Eintrag"),
                        each -> words.field(each.after().field()))
                .text(words.of("Before", "Vorher"), each -> value(each.before()))
                .text(words.of("After", "Nachher"), each -> value(each.after()))
                .text(
                        words.of("Corrected on", "Korrigiert am"),
                        each -> words.moment(each.after().time()))
                .writeTo(html, more(corrections.size()));
    }

    private String value(Entry entry) {
        return entry.value().isEmpty() ? Wording.NONE : words.value(entry.field(), entry.value());
    }

    private void markers(Markup html) throws IOException {
        new ReportTable<>("markers", words.of("Markers", "Markierungen"), first(course().markers()))
                .number(words.of("Time", "Zeit"), "", marker -> Wording.clock(marker.micros() - origin))
                .text("Text", Marker::describe)
                .writeTo(html, more(course().markers().size()));
    }

    private void devices(Markup html) throws IOException {
        Map<String, Map<String, @Nullable Object>> all =
                course().replay().summary().devices();
        BiFunction<String, String, String> info =
                (id, name) -> Objects.toString(all.getOrDefault(id, Map.of()).get(name), Wording.NONE);
        new ReportTable<>(
                        "devices",
                        words.of("Devices", "Geräte"),
                        course().subjectDevices().stream()
                                .filter(all::containsKey)
                                .toList())
                .text(words.of("Device", "Gerät"), id -> id)
                .text(words.of("Kind", "Art"), id -> info.apply(id, "kind"))
                .text(words.of("Serial number", "Seriennummer"), id -> info.apply(id, "serial"))
                .text("Firmware", id -> info.apply(id, "firmware"))
                .text(words.of("Protocol", "Protokoll"), id -> info.apply(id, "protocol"))
                .text(words.of("Driver", "Treiber"), id -> info.apply(id, "driver") + " " + info.apply(id, "version"))
                .text(words.of("Source of", "Quelle für"), this::role)
                .writeTo(html, "");
    }

    private String role(String device) {
        StringJoiner role = new StringJoiner(", ");
        course().machine().filter(device::equals).ifPresent(machine -> role.add(words.of("load", "Belastung")));
        if (givesPulse(device)) {
            role.add(words.of("pulse", "Puls"));
        }
        return role.toString();
    }

    private boolean givesPulse(String device) {
        Series pulse = course().subjectSeries().get(Channel.HEART_RATE);
        return pulse != null && pulse.device().equals(device);
    }

    /** Of another machine that lent its pulse, nothing else is the subject's. */
    private List<Series> series() {
        Set<String> own = course().subjectDevices();
        return course().series().stream()
                .filter(series -> own.contains(series.device()))
                .filter(series -> !givesPulse(series.device())
                        || course().machine().equals(Optional.of(series.device()))
                        || Set.of(Channel.HEART_RATE.name(), Channel.RR_INTERVAL.name())
                                .contains(series.channel().name()))
                .toList();
    }

    private static String track(Series series) {
        return series.source().isEmpty() ? series.device() : series.device() + "." + series.source();
    }

    private void gaps(Markup html) throws IOException {
        List<DeviceGap> gaps = series().stream()
                .flatMap(series -> series.gaps().stream().map(gap -> new DeviceGap(track(series), gap)))
                .distinct()
                .sorted(Comparator.comparingLong(each -> each.gap().from()))
                .toList();
        String title = words.of("Gaps in the data", "Lücken in den Daten");
        if (gaps.isEmpty()) {
            html.open("section", "id", "gaps")
                    .element("h2", title)
                    .element("p", words.of("None was found.", "Es wurde keine gefunden."))
                    .closeLine();
        }
        new ReportTable<>("gaps", title, first(gaps))
                .number(
                        words.of("From", "Ab"),
                        "",
                        each -> Wording.clock(each.gap().from() - origin))
                .number(
                        words.of("Length", "Dauer"),
                        "",
                        each -> words.fixed(
                                        Micros.seconds(
                                                each.gap().to() - each.gap().from()),
                                        1) + " s")
                .text(words.of("Device", "Gerät"), DeviceGap::device)
                .text(words.of("Reason", "Grund"), each -> reason(each.gap().reason()))
                .writeTo(
                        html,
                        words.of(
                                        "Gaps are left out of the charts and the means.",
                                        "Lücken fehlen in den Diagrammen und Mittelwerten.")
                                + more(gaps.size()));
    }

    /** What a driver or the lab adds to these words stays in English. */
    private String reason(String english) {
        String[] parts = english.split(": ", 2);
        String german =
                switch (parts[0]) {
                    case "no data arrived" -> "es kamen keine Daten";
                    case "the recorder fell behind" -> "die Aufzeichnung kam nicht nach";
                    case "detached" -> "getrennt";
                    case "silent" -> "keine Antwort";
                    case "paused" -> "am Gerät unterbrochen";
                    default -> parts[0];
                };
        return words.of(english, german + (parts.length > 1 ? ": " + parts[1] : ""));
    }

    private void incidents(Markup html) throws IOException {
        Instant start = course().replay().summary().start();
        new ReportTable<>("incidents", words.of("Incidents", "Vorfälle"), first(course().incidents()))
                .number(
                        words.of("Time", "Zeit"),
                        "",
                        event -> Wording.clock(Micros.between(start, event.time()) - origin))
                .text(words.of("Device", "Gerät"), event -> event.device().orElse(Wording.NONE))
                .text(words.of("What", "Was"), this::describe)
                .writeTo(html, more(course().incidentCount()));
    }

    private String describe(Event event) {
        String reason = event.text("reason").isEmpty() ? "" : ": " + event.text("reason");
        return switch (event.type()) {
            case Event.SWAPPED ->
                words.of("the driver was swapped for ", "der Treiber wurde ersetzt durch ") + event.text("driver") + " "
                        + event.text("version");
            case Event.MISSED ->
                words.of(
                        "the recorder missed " + event.text("count") + " messages",
                        event.text("count") + " Meldungen wurden nicht aufgezeichnet");
            case Event.ERROR -> event.text("message");
            case Event.STATE -> reason(event.text("state") + reason);
            default -> reason(event.type() + reason);
        };
    }

    /** What the report shows nowhere else. In a test that leaves the sensors, since the rest is the machine's own book-keeping. */
    private void channels(Markup html) throws IOException {
        BiFunction<Series, Double, String> raw =
                (series, value) -> CHECKED.contains(series.channel().name()) ? "" : words.upTo(value, 2);
        List<Series> series = series().stream()
                .filter(each ->
                        course().steps().isEmpty() || !course().machine().equals(Optional.of(each.device())))
                .toList();
        new ReportTable<>("channels", words.of("Channels", "Kanäle"), first(series))
                .text(words.of("Device", "Gerät"), Appendix::track)
                .text(words.of("Channel", "Kanal"), each -> each.channel().name())
                .text(words.of("Unit", "Einheit"), each -> each.channel().unit())
                .number(words.of("Valid readings", "Gültige Werte"), "", each -> Long.toString(each.count()))
                .number(words.of("Lowest", "Minimum"), "", each -> raw.apply(each, each.min()))
                .number(words.of("Highest", "Maximum"), "", each -> raw.apply(each, each.max()))
                .writeTo(html, more(series.size()));
    }

    private static <T> List<T> first(List<T> rows) {
        return rows.subList(0, Math.min(rows.size(), MOST_ROWS));
    }

    private String more(long count) {
        long hidden = count - MOST_ROWS;
        return hidden > 0
                ? words.of(
                        " There are " + hidden + " more in the recording.",
                        " Die Aufzeichnung enthält " + hidden + " weitere.")
                : "";
    }
}
