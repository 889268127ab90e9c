package com.ergolink.record;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.Channel;
import com.ergolink.api.Event;
import com.ergolink.api.Kind;
import com.ergolink.api.Subject;
import com.ergolink.api.record.Export;
import com.ergolink.api.record.Format;
import com.ergolink.api.record.Recorder;
import com.ergolink.api.record.Setup;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
    @TempDir
    Path scratch;

    private static String words(Scene scene) throws IOException {
        return scene.text(Format.HTML)
                .replaceAll("(?s)<style>.*</style>", "")
                .replaceAll("(<[^>]*>|[\\s\u00A0])+", " ");
    }

    @Test
    void itTellsStagesPeaksDevicesAndTheEnd() throws IOException {
        assertThat(words(new Scene(scratch).twoStages()))
                .contains(
                        "Completed. Done.",
                        "Distance 300 m",
                        "Peak heart rate 220 1/min",
                        "Peak speed 10.8 km/h",
                        "1 · easy 0:00 1:00 7.2 km/h 7.2 1.5 145 159",
                        "2 · hard 1:00 1:00 10.8 km/h 10.8 1.5 205 220 lactate 2.4 (1:10)",
                        // 3.5 + 0.2 × 180 + 0.9 × 180 × 0.015
                        "Peak oxygen cost 41.9 ml/kg/min",
                        "belt treadmill – fw 7 1 toy 1.2.3 load, pulse");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bruce          | MALE   | 600 | stop_key  | false | 34.1 ml/kg/min Bruce test, men (Foster 1984)
            bruce          | FEMALE | 600 | finished  | false | 39.9 ml/kg/min Bruce test, women (Pollock 1982)
            balke-men      | MALE   | 900 | requested | false | 36.7 ml/kg/min Balke test, men (Pollock 1976)
            balke-women    |        | 900 | finished  | false | 25.9 ml/kg/min Balke test, women (Pollock 1982)
            balke-women    | MALE   | 900 | finished  | false | for the other sex
            bruce          |        | 600 | finished  | false | need the subject's sex
            modified-bruce | MALE   | 600 | finished  | false | no equation applies
            bruce          | MALE   | 600 | finished  | true  | held or skipped
            bruce          | MALE   | 600 | link_lost | false | ended by the equipment
            bruce          | MALE   | 100 | stop_key  | false | less than three minutes
            """)
    void vo2maxIsEstimatedOnlyWhereAnEquationApplies(
            String test, Subject.Sex sex, int seconds, String cause, boolean altered, String expected)
            throws IOException {
        Subject subject = new Subject(
                Optional.empty(),
                Optional.ofNullable(sex),
                OptionalInt.empty(),
                OptionalDouble.empty(),
                OptionalDouble.empty());
        Scene scene = new Scene(scratch)
                .twoStages(
                        Setup.NONE.withWorkout(Map.of("id", test)).withSubject(subject),
                        Map.of("test_time", seconds, "cause", cause, "altered", altered));
        assertThat(words(scene)).contains(expected);
    }

    @Test
    void speedsCanBeInMph() throws IOException {
        assertThat(new String(
                        new Scene(scratch)
                                .twoStages()
                                .bytes(Export.as(Format.HTML).inMph()),
                        UTF_8))
                .contains("6.7\u00A0mph")
                .doesNotContain("km/h");
    }

    @Test
    void anUnconfirmedStopIsStated() throws IOException {
        Scene scene = new Scene(scratch)
                .twoStages(Setup.NONE.withWorkout(Map.of()), Map.of("reason", "the link was lost", "confirmed", false));
        assertThat(words(scene)).contains("Ended early. The link was lost. The machine did not confirm the stop.");
    }

    @Test
    void itRunsNoScriptAndLoadsNothing() throws IOException {
        String hostile = "\"></title><script>alert(1)</script><img src=x>";
        Scene scene = new Scene(scratch).attach("belt", Kind.TREADMILL, Channel.SPEED);
        Subject subject = new Subject(
                Optional.of(hostile),
                Optional.empty(),
                OptionalInt.empty(),
                OptionalDouble.empty(),
                OptionalDouble.empty());
        Recorder recorder =
                scene.start(Setup.NONE.withWorkout(Map.of("name", hostile)).withSubject(subject));
        scene.event(Event.CHANGED, "belt", Map.of("firmware", hostile, "channels", Map.of("odd", hostile)));
        scene.event(Event.STEP, "belt", Map.of("label", hostile)).event(Event.MARKER, "belt", Map.of("text", hostile));
        scene.event(Event.ERROR, "belt", Map.of("message", hostile))
                .sample("belt", hostile, Map.of("speed", 1.0, "odd", 1.0));
        recorder.finish(Map.of("reason", hostile));

        assertThat(scene.text(Format.HTML))
                .contains("&lt;script&gt;")
                .doesNotContain("<script", "<img", "<link", "url(", "http:", "https:");
    }
}
