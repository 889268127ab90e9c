package com.ergolink.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.Channel;
import com.ergolink.api.Event;
import com.ergolink.api.Kind;
import com.ergolink.api.Language;
import com.ergolink.api.Subject;
import com.ergolink.api.archive.Profile;
import com.ergolink.api.record.Export;
import com.ergolink.api.record.Format;
import com.ergolink.api.record.Setup;
import com.ergolink.api.results.Analysis;
import com.ergolink.api.results.AnalysisResult;
import com.ergolink.api.results.Colour;
import com.ergolink.api.results.EntryField;
import com.ergolink.api.results.Plot;
import com.ergolink.api.results.ResultTable;
import com.ergolink.api.results.Results;
import com.ergolink.api.results.StageKey;
import com.ergolink.api.results.TestResults;
import com.ergolink.export.report.Letterhead;
import com.ergolink.export.report.ReportFormat;
import com.ergolink.record.FolderStore;
import com.ergolink.results.RecordedResults;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final String HOSTILE = "\"></title></style><script>alert(1)</script><img src=x>";
    private static final Export ENGLISH = Export.as(Format.HTML);

    @TempDir
    Path scratch;

    private static String words(String html) {
        return html.replaceAll("(?s)<style>.*?</style>", "").replaceAll("(<[^>]*>|[\\s\u00A0])+", " ");
    }

    private static String words(Scene scene) throws IOException {
        return words(scene.text(Format.HTML));
    }

    private static String report(FolderStore store, Scene scene, Export export) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        store.open(scene.folder).export(export, out);
        return out.toString(StandardCharsets.UTF_8);
    }

    private static Setup of(String subject) {
        return Setup.NONE.withSubject(new Subject(
                Optional.of(subject),
                Optional.empty(),
                OptionalInt.empty(),
                OptionalDouble.empty(),
                OptionalDouble.empty()));
    }

    private static Analysis showing(String text) {
        Plot.Axis axis = new Plot.Axis(text, text);
        Plot.Curve curve = new Plot.Curve(
                text,
                axis,
                Colour.LACTATE,
                Plot.Style.LINE_AND_POINTS,
                List.of(Plot.Point.at(1, 1), Plot.Point.at(2, 4)));
        return new Analysis() {
            @Override
            public String id() {
                return "sprint";
            }

            @Override
            public Optional<AnalysisResult> analyse(TestResults test) {
                return Optional.of(AnalysisResult.titled(text)
                        .with(new AnalysisResult.Figure(text, "7", text))
                        .with(new Plot(
                                text,
                                text,
                                axis,
                                List.of(curve),
                                List.of(new Plot.Mark(text, 1.5, OptionalDouble.of(2))),
                                List.of(new Plot.Band(text, 1, 2, Colour.ZONE_1)),
                                true))
                        .with(new ResultTable(
                                text,
                                text,
                                List.of(ResultTable.Column.text(text)),
                                List.of(List.of(text + " cell")),
                                true))
                        .withNote(text));
            }
        };
    }

    @Test
    void itTellsTheEndThePeaksTheStagesAndTheDevicesInThatOrder() throws IOException {
        assertThat(words(new Scene(scratch).twoStages()))
                .containsSubsequence(
                        "Completed. Done.",
                        "Distance 300 m",
                        "Peak speed 10.8 km/h",
                        "Peak heart rate 220 1/min",
                        "Peak lactate 2.4 mmol/l",
                        "1 · easy 1:00 7.2 1.5 145 2 · hard 1:00 10.8 1.5 205 2.4",
                        "Course of the test",
                        "Signature",
                        "Appendix",
                        "belt treadmill – – – draft 1.0.0 load, pulse");
    }

    @Test
    void itHasTheLabTheSubjectAndTheAnalysesInEitherLanguage() throws IOException {
        Path logo = Files.writeString(scratch.resolve("logo.svg"), "<svg/>");
        Profile profile = new Profile(
                "S-017",
                Optional.of("Test Person"),
                Optional.of(LocalDate.of(1994, 3, 27)),
                Optional.empty(),
                OptionalDouble.empty(),
                OptionalDouble.empty());
        Letterhead lab = new Letterhead("Example Lab", "1 Example Road", logo.toString(), "E-1", Language.GERMAN);
        FolderStore store =
                Scene.store(new ReportFormat(lab, List.of((folder, id) -> Optional.of(profile))), showing("sprint"));
        Scene scene = new Scene(scratch)
                .twoStages(
                        of("S-017").withWorkout(Map.of("name", "Step test")),
                        Map.of("completed", true, "end_reason", "exhaustion"));

        String german = report(store, scene, ENGLISH);

        assertThat(german)
                .contains(
                        "lang=\"de\"",
                        "data:image/svg+xml;base64,PHN2Zy8+",
                        "content: \"Test Person \\28 S-017",
                        "counter(page)",
                        Colour.LACTATE.light());
        assertThat(words(german))
                .containsSubsequence(
                        "Stufentest",
                        "Example Lab 1 Example Road",
                        "Test Person (S-017)",
                        "27. März 1994",
                        "E-1",
                        "Abbruchgrund: Erschöpfung.",
                        "10,8 km/h",
                        "sprint cell",
                        "Stufen",
                        "Unterschrift");
        assertThat(words(report(store, scene, ENGLISH.inLanguage(Language.ENGLISH))))
                .contains("27 March 1994", "Reason: exhaustion.");
    }

    @Test
    void aLogoThatIsNoImageIsNotEmbedded() throws IOException {
        Path secret = Files.writeString(scratch.resolve("token"), "secret");
        FolderStore store = Scene.store(
                new ReportFormat(new Letterhead("", "", secret.toString(), "", Language.ENGLISH), List.of()));

        assertThat(report(store, new Scene(scratch).twoStages(), ENGLISH))
                .contains("no PNG, JPEG or SVG")
                .doesNotContain("<img");
    }

    @Test
    void itSaysWhatWasCorrectedAndLeftOut() throws IOException {
        Scene scene = new Scene(scratch).twoStages();
        Results results = new RecordedResults();
        results.enter(scene.open(), StageKey.stage(2), Map.of(EntryField.LACTATE, "4,2"));
        results.leaveOut(scene.open(), StageKey.stage(2), true);

        assertThat(words(scene))
                .contains("left the lactate of stage 2 (4.20 mmol/l) out", "205 (4.2)", "2 Lactate 2.4 4.2");
    }

    @Test
    void itHasNeitherASpikeNorTheNeighboursData() throws IOException {
        Scene scene = new Scene(scratch);
        scene.draft
                .attach("belt", Kind.TREADMILL, Channel.SPEED, Channel.GRADE, Channel.HEART_RATE)
                .attach("neighbour", Kind.BIKE, Channel.POWER, Channel.HEART_RATE);
        scene.draft.event(Event.STEP, "belt", Map.of()).event(Event.ERROR, "neighbour", Map.of("message", "theirs"));
        for (int second = 0; second <= 50; second++) {
            scene.draft
                    .at(second)
                    .sample("belt", Map.of("speed", 2, "grade", 10, "heart_rate", second == 25 ? 241 : 130))
                    .sample("neighbour", Map.of("heart_rate", 172));
        }
        scene.finish(Setup.NONE.withMachine("belt"));

        assertThat(words(scene))
                .contains("Peak heart rate 130", "One pulse reading was left out", "Ascent 10 m")
                .doesNotContain("241", "172", "neighbour", "theirs");
        assertThat(scene.text(Format.TCX)).doesNotContain(">241<", ">172<");
        assertThat(scene.text(Format.CSV)).contains(",241,");
        assertThat(words(report(Scene.store(), scene, ENGLISH.withPulseFrom("neighbour"))))
                .contains("Peak heart rate 172");
    }

    @Test
    void speedsCanBeInMph() throws IOException {
        assertThat(words(report(Scene.store(), new Scene(scratch).twoStages(), ENGLISH.inMph())))
                .contains("6.7 mph")
                .doesNotContain("km/h");
    }

    @Test
    void anUnconfirmedStopIsStated() throws IOException {
        Scene scene = new Scene(scratch)
                .twoStages(Setup.NONE.withWorkout(Map.of()), Map.of("reason", "the link was lost", "confirmed", false));

        assertThat(words(scene)).contains("Ended early. The link was lost. The machine did not confirm the stop.");
    }

    @Test
    void aRecordingThatBreaksOffSaysSo() throws IOException {
        Scene scene = new Scene(scratch);
        scene.draft.attach("belt", Kind.TREADMILL, Channel.SPEED).abandon(Setup.NONE);

        assertThat(words(scene)).contains("Unfinished.");
    }

    @Test
    void itRunsNoScriptAndLoadsNothing() throws IOException {
        Scene scene = new Scene(scratch);
        scene.draft.attach("belt", Kind.TREADMILL, Channel.SPEED, new Channel("odd", HOSTILE));
        scene.draft
                .event(Event.STEP, "belt", Map.of("label", HOSTILE))
                .event(Event.MARKER, "belt", Map.of("text", HOSTILE));
        scene.draft
                .event(Event.ERROR, "belt", Map.of("message", HOSTILE))
                .sample("belt", HOSTILE, Map.of("speed", 1.0, "odd", 1.0));
        scene.draft.finish(
                of(HOSTILE).withWorkout(Map.of("name", HOSTILE)).withExaminer(HOSTILE),
                Map.of("reason", HOSTILE, "end_reason", HOSTILE));
        new RecordedResults().enter(scene.open(), StageKey.REST, Map.of(EntryField.NOTE, HOSTILE));
        FolderStore store = Scene.store(
                new ReportFormat(new Letterhead(HOSTILE, HOSTILE, HOSTILE, "", Language.ENGLISH), List.of()),
                showing(HOSTILE));

        assertThat(report(store, scene, ENGLISH))
                .contains("&lt;script&gt;")
                .containsOnlyOnce("</style")
                .doesNotContain("<script", "<img", "<link", "url(", "http:", "https:");
    }
}
