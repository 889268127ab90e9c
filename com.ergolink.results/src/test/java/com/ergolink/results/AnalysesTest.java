package com.ergolink.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.record.Recording;
import com.ergolink.api.results.Analysis;
import com.ergolink.api.results.AnalysisResult;
import com.ergolink.api.results.Choice;
import com.ergolink.api.results.ResultOptions;
import com.ergolink.api.results.Results;
import com.ergolink.api.results.StageKey;
import com.ergolink.api.results.TestResults;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalysesTest {
    private record Toy(String id, Function<TestResults, AnalysisResult> work) implements Analysis {
        @Override
        public List<Choice> choices(TestResults test) {
            return List.of(new Choice("method", "Method", Map.of("a", "A", "b", "B"), "a"));
        }

        @Override
        public Optional<AnalysisResult> analyse(TestResults test) {
            return Optional.of(work.apply(test));
        }
    }

    @TempDir
    Path folder;

    @Test
    void oneThatFailsOrHangsLeavesTheOthersStanding() throws IOException {
        Analysis sound = new Toy(
                "sound",
                test -> AnalysisResult.titled("")
                        .withMember("zones", List.of(Double.NaN, 1))
                        .withMember("totals", 0));
        Analysis failing = new Toy("failing", test -> {
            throw new NoClassDefFoundError("Gone");
        });
        Analysis hanging = new Toy("hanging", test -> {
            while (!Thread.currentThread().isInterrupted()) {
                LockSupport.park();
            }
            return AnalysisResult.titled("");
        });

        TestResults test = new RecordedResults(
                        List.of(sound, failing, hanging), Clock.systemUTC(), Duration.ofSeconds(1))
                .of(StepTests.bike(folder, Map.of()), ResultOptions.USUAL);

        assertThat(StepTests.json(test, "zones")).isEqualTo("[null,1]");
        assertThat(StepTests.json(test, "totals")).contains("exercise_time");
        assertThat(test.analyses().values())
                .flatMap(AnalysisResult::notes)
                .containsExactly("This analysis failed: it took too long", "This analysis failed: Gone");
    }

    @Test
    void choicesAndLeftOutPointsReachTheAnalysisAndAreTold() throws IOException {
        Recording recording = StepTests.bike(folder, Map.of(100, "lactate 7"));
        Results results = new RecordedResults(List.of(new Toy(
                "toy",
                test -> AnalysisResult.titled(
                        test.chosen("toy") + " " + test.stages().get(1).leftOut()))));
        results.choose(recording, "toy", "method", "b");
        results.leaveOut(recording, StageKey.stage(1), true);
        TestResults test = results.of(recording, ResultOptions.USUAL);

        assertThat(test.analyses().get("toy").title()).isEqualTo("{method=b} true");
        assertThat(test.notes())
                .containsExactly(
                        "The examiner left the lactate of stage 1 (7.00 mmol/l) out of the analysis.",
                        "Method: the examiner chose B instead of A.");
        assertThatThrownBy(() -> results.choose(recording, "toy", "method", "c"))
                .hasMessageContaining("no option of method");

        results.choose(recording, "toy", "method", "");
        results.leaveOut(recording, StageKey.stage(1), false);

        assertThat(results.of(recording, ResultOptions.USUAL).notes()).isEmpty();
    }
}
