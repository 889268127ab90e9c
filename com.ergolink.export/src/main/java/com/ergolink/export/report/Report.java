package com.ergolink.export.report;

import com.ergolink.api.archive.Profile;
import com.ergolink.api.record.Exports;
import com.ergolink.api.results.AnalysisResult;
import com.ergolink.api.results.Colour;
import com.ergolink.api.results.Lap;
import com.ergolink.api.results.Plot;
import com.ergolink.api.results.RecordedStep;
import com.ergolink.api.results.ResultTable;
import com.ergolink.api.results.StageKey;
import com.ergolink.api.results.TestResults;
import com.ergolink.common.measure.Micros;
import com.ergolink.common.text.Stopwatch;
import com.ergolink.export.markup.Markup;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * One file that a lab can print and hand over. The first page has what the subject came for, the stages and the time
 * course follow, and devices and incidents are an appendix. Its times count from the first load.
 */
final class Report implements Exports.Content {
    private final TestResults test;
    private final Wording words;
    private final ReportHead heading;
    private final long origin;
    private final List<ReportedChannel> shown;
    private final TimeChart chart;
    private final List<AnalysisResult> analyses;

    Report(TestResults test, Letterhead lab, Optional<Profile> profile, Wording words) throws IOException {
        this.test = test;
        this.words = words;
        origin = test.course().steps().stream()
                .filter(step -> !step.pause())
                .mapToLong(RecordedStep::from)
                .min()
                .orElse(0);
        heading = new ReportHead(
                test,
                lab,
                profile,
                Micros.after(test.course().replay().summary().start(), origin),
                words);
        shown = ReportedChannel.telling(test.course());
        chart = new TimeChart(test, shown, origin, words);
        analyses = test.analyses().values().stream()
                .filter(AnalysisResult::isShown)
                .toList();
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        Markup html = new Markup(out)
                .raw("<!DOCTYPE html>\n")
                .open("html", "lang", words.language().word())
                .open("head");
        html.empty("meta", "charset", "utf-8");
        html.empty(
                "meta",
                "http-equiv",
                "Content-Security-Policy",
                "content",
                "default-src 'none'; style-src 'unsafe-inline'; img-src data:");
        html.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
        html.element("title", heading.runningTitle())
                .open("style")
                .raw(styles())
                .close()
                .closeLine();
        html.open("body").open("main");
        html.open("div", "class", hasProminentPlot() ? "front" : "");
        heading.writeTo(html);
        new Ending(test, words).writeTo(html);
        figures(html);
        findings(html);
        notes(html, test.notes());
        html.closeLine();
        new StageTable(test, shown, words).writeTo(html);
        if (!shown.isEmpty()) {
            html.open("section", "id", "course").element("h2", words.of("Course of the test", "Verlauf des Tests"));
            chart.writeTo(html);
            html.closeLine();
        }
        signature(html);
        for (AnalysisResult analysis : analyses) {
            details(html, analysis);
        }
        new Appendix(test, origin, words).writeTo(html);
        html.close().close().closeLine().flush();
    }

    private String styles() throws IOException {
        StringBuilder styles = new StringBuilder();
        try (InputStream css = Objects.requireNonNull(Report.class.getResourceAsStream("report.css"))) {
            styles.append(new String(css.readAllBytes(), StandardCharsets.UTF_8));
        }
        for (Colour colour : Colour.values()) {
            styles.append('.')
                    .append(colour.word())
                    .append(" { --tone: ")
                    .append(colour.light())
                    .append("; }\n");
        }
        return styles + "@page { @bottom-left { content: " + cssText(heading.runningTitle())
                + "; } @bottom-right { content: " + cssText(words.of("Page ", "Seite ")) + " counter(page) "
                + cssText(words.of(" of ", " von ")) + " counter(pages); } }\n";
    }

    /** A CSS string that can end neither itself nor the style element. */
    private static String cssText(String text) {
        return text.codePoints()
                .limit(160)
                .mapToObj(next -> Character.isLetterOrDigit(next) || " ,.-".indexOf(next) >= 0
                        ? Character.toString(next)
                        : String.format(Locale.ROOT, "\\%x ", next))
                .collect(Collectors.joining("", "\"", "\""));
    }

    private void figures(Markup html) throws IOException {
        Lap total = test.total();
        html.open("dl", "class", "figures");
        figure(html, Colour.OTHER, words.of("Duration", "Belastungszeit"), Stopwatch.show(total.seconds()), "min");
        if (shown.contains(ReportedChannel.SPEED)) {
            figure(html, Colour.OTHER, words.of("Distance", "Strecke"), words.fixed(total.distance(), 0), "m");
        }
        if (total.ascent() >= 0.5 && shown.contains(ReportedChannel.GRADE)) {
            figure(html, Colour.OTHER, words.of("Ascent", "Anstieg"), words.fixed(total.ascent(), 0), "m");
        }
        if (shown.contains(ReportedChannel.POWER)) {
            figure(
                    html,
                    Colour.OTHER,
                    words.of("Work", "Arbeit"),
                    words.fixed(total.work(), total.work() < 100 ? 1 : 0),
                    "kJ");
        }
        for (ReportedChannel load : shown) {
            if (load != ReportedChannel.HEART_RATE && load != ReportedChannel.CADENCE) {
                peak(html, load, total.peak(load.channel()));
            }
        }
        peak(html, ReportedChannel.HEART_RATE, test.peakHeartRate().orElse(Double.NaN));
        figure(
                html,
                Colour.PULSE,
                words.of("Pulse fall in 1 min", "Pulsabfall in 1 min"),
                words.fixed(test.heartRateRecovery().orElse(Double.NaN), 0),
                "1/min");
        double lactate = test.stages().stream()
                .filter(row -> !row.leftOut() && !row.key().equals(StageKey.REST))
                .flatMapToDouble(row -> row.lactate().stream())
                .max()
                .orElse(Double.NaN);
        figure(html, Colour.LACTATE, words.of("Peak lactate", "Max. Laktat"), words.fixed(lactate, 1), "mmol/l");
        for (AnalysisResult analysis : analyses) {
            for (AnalysisResult.Figure figure : analysis.figures()) {
                figure(html, Colour.OTHER, figure.label(), figure.value(), figure.unit());
            }
        }
        html.closeLine();
    }

    private void peak(Markup html, ReportedChannel quantity, double value) throws IOException {
        String title = words.title(quantity);
        figure(
                html,
                Colour.of(quantity.channel().name()),
                words.of("Peak " + title.toLowerCase(Locale.ROOT), "Max. " + title),
                words.show(quantity, value),
                words.unit(quantity));
    }

    private static void figure(Markup html, Colour colour, String title, String value, String unit) throws IOException {
        if (!value.equals(Wording.NONE)) {
            html.open("div", "class", colour.word()).element("dt", title);
            html.open("dd").text(value + " ").element("small", unit).close().close();
        }
    }

    private boolean hasProminentPlot() {
        return analyses.stream().flatMap(analysis -> analysis.plots().stream()).anyMatch(Plot::prominent);
    }

    /** What the analyses want on the first page. */
    private void findings(Markup html) throws IOException {
        for (AnalysisResult analysis : analyses) {
            for (Plot plot : analysis.plots().stream().filter(Plot::prominent).toList()) {
                new PlotChart(plot, words).writeTo(html);
            }
            html.open("div", "class", "beside");
            for (ResultTable table :
                    analysis.tables().stream().filter(ResultTable::prominent).toList()) {
                ReportTable.write(html, table);
            }
            html.closeLine();
            if (isProminent(analysis)) {
                notes(html, analysis.notes());
            }
        }
    }

    private static boolean isProminent(AnalysisResult analysis) {
        return analysis.plots().stream().anyMatch(Plot::prominent)
                || analysis.tables().stream().anyMatch(ResultTable::prominent);
    }

    private void details(Markup html, AnalysisResult analysis) throws IOException {
        for (Plot plot :
                analysis.plots().stream().filter(plot -> !plot.prominent()).toList()) {
            new PlotChart(plot, words).writeTo(html);
        }
        List<ResultTable> tables =
                analysis.tables().stream().filter(table -> !table.prominent()).toList();
        for (ResultTable table : tables) {
            ReportTable.write(html, table);
        }
        if (!isProminent(analysis) && !analysis.notes().isEmpty()) {
            html.open("section");
            if (tables.isEmpty() && analysis.plots().isEmpty()) {
                html.element("h2", analysis.title());
            }
            notes(html, analysis.notes());
            html.closeLine();
        }
    }

    private static void notes(Markup html, List<String> notes) throws IOException {
        for (String note : notes) {
            html.element("p", note, "class", "note");
        }
    }

    private void signature(Markup html) throws IOException {
        html.open("footer").open("div", "class", "signature").element("p", words.of("Place and date", "Ort, Datum"));
        html.element(
                        "p",
                        words.of("Signature", "Unterschrift")
                                + heading.examiner().map(name -> ": " + name).orElse(""))
                .close();
        String program = ("Ergolink " + test.course().replay().summary().version()).strip();
        html.element(
                "p",
                words.of(
                        "Recorded with " + program
                                + ", which is not a certified medical device. This report is no diagnosis.",
                        "Aufgezeichnet mit " + program
                                + ", das kein zertifiziertes Medizinprodukt ist. Dieser Bericht ist keine Diagnose."),
                "class",
                "note");
        html.closeLine();
    }
}
