package com.ergolink.analysis.lactate;

import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.analysis.Fake;
import com.ergolink.api.Kind;
import com.ergolink.api.Language;
import com.ergolink.api.Load;
import com.ergolink.api.Target;
import com.ergolink.api.results.AnalysisResult;
import com.ergolink.api.results.Lap;
import com.ergolink.api.results.Plot;
import com.ergolink.api.results.RecordedStep;
import com.ergolink.api.results.ResultOptions;
import com.ergolink.api.results.StageKey;
import com.ergolink.api.results.StageRow;
import com.ergolink.api.results.TestResults;
import com.ergolink.api.results.TimeCourse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class LactateAnalysisTest {
    private final List<StageRow> rows = new ArrayList<>();
    private final Map<String, Object> settings = new HashMap<>();
    private final Map<String, String> chosen = new HashMap<>();
    private ResultOptions options = ResultOptions.USUAL.fittingRest();
    private Kind kind = Kind.BIKE;

    /** Lactater's first set, whose last stage of 191 W is 64 % of one at 200 W. */
    private void ride(double perWatt, Map<String, Object> last) {
        double[] lactates = {0.98, 1.23, 1.88, 2.80, 4.21, 6.66, 8.64};
        double[] pulses = {114, 134, 154, 170, 182, 193, 198};
        add(StageKey.REST, 0, 0.93, 96, Map.of());
        for (int i = 0; i < 7; i++) {
            add(StageKey.stage(i + 1), perWatt * (50 + 25 * i), lactates[i], pulses[i], i == 6 ? last : Map.of());
        }
        add(StageKey.stage(8), perWatt * 60, 9.9, 150, Map.of("coolDown", true));
        add(StageKey.recovery(180), 0, 9.1, 121, Map.of());
    }

    private void add(StageKey key, double load, double lactate, double pulse, Map<String, Object> other) {
        Map<String, Object> row = new HashMap<>(Map.of(
                "key",
                key,
                "load",
                Load.of(kind.equals(Kind.BIKE) ? Target.POWER : Target.SPEED, load),
                "lactate",
                OptionalDouble.of(lactate),
                "heartRate",
                OptionalDouble.of(pulse),
                "completion",
                1.0,
                "coolDown",
                false,
                "leftOut",
                false,
                "lap",
                Optional.empty()));
        row.putAll(other);
        rows.add(Fake.of(StageRow.class, row));
    }

    private AnalysisResult analyse() {
        TestResults test = Fake.of(
                TestResults.class,
                Map.of(
                        "stages",
                        rows,
                        "options",
                        options,
                        "chosen",
                        chosen,
                        "course",
                        Fake.of(TimeCourse.class, Map.of("kind", Optional.of(kind)))));
        return new LactateAnalysis(Fake.of(LactateSettings.class, settings))
                .analyse(test)
                .orElseThrow();
    }

    private List<String> table(String id) {
        return analyse().tables().stream()
                .filter(table -> table.id().equals(id))
                .flatMap(table -> table.rows().stream())
                .map(row -> String.join(" | ", row))
                .toList();
    }

    private String json(String member, int index) {
        return ((List<?>) analyse().members().get(member)).get(index).toString();
    }

    @Test
    void anUnfinishedLastStageCountsForItsShare() {
        ride(1, Map.of("completion", 0.64));
        assertThat(table("thresholds"))
                .containsExactly(
                        "LT1 (Baseline + 0.5 mmol/l) | 84.5 | 142 | 1.4",
                        "LT2 (Log-Poly-ModDmax) | 149.4 | 182 | 4.2",
                        "OBLA 4.0 mmol/l | 145.8 | 180 | 4.0");
        assertThat(table("zones"))
                .containsExactly(
                        "1 recovery | below 68 | below 128",
                        "2 endurance | 68 to 85 | 128 to 142",
                        "3 tempo | 85 to 149 | 142 to 182",
                        "4 threshold | 149 to 170 | 182 to 191",
                        "5 VO2max | 170 and above | 191 and above");
        assertThat(analyse().notes()).contains("Stage 7 was not finished, and counts as 191.0 W (Kuipers 2003).");
        assertThat(analyse().plots().get(0).marks())
                .extracting(Plot.Mark::label)
                .containsExactly("LT1", "LT2", "OBLA 4.0");
    }

    @Test
    void aRampIsNotShortenedTwice() {
        RecordedStep ramp = new RecordedStep(7, 7, "", 0, 1, false, false, Map.of("power", List.of(175, 250)));
        ride(
                1,
                Map.of(
                        "completion",
                        0.2,
                        "load",
                        Load.of(Target.POWER, 191),
                        "lap",
                        Optional.of(Fake.of(Lap.class, Map.of("step", ramp)))));
        assertThat(table("thresholds").get(2)).contains("145.8");
    }

    @Test
    void aTreadmillHasMetresASecondForScriptsAndPaceForPeople() {
        kind = Kind.TREADMILL;
        ride(0.1 / 3.6, Map.of("completion", 0.64));
        options = options.inLanguage(Language.GERMAN);
        assertThat(json("thresholds", 4))
                .matches("\\{method=obla-4.0, load=4.0[45]\\d*, lactate=4.0, heart_rate=180, pace=24[67].\\d}");
        assertThat(table("thresholds").get(2)).isEqualTo("OBLA 4,0 mmol/l | 14,58 | 4:07 | 180 | 4,0");
        options = options.inLanguage(Language.ENGLISH).inMph();
        assertThat(table("thresholds").get(2)).isEqualTo("OBLA 4.0 mmol/l | 9.06 | 6:37 | 180 | 4.0");
    }

    @Test
    void theOperatorsChoiceGoesBeforeTheLabs() {
        ride(1, Map.of("completion", 0.64));
        settings.putAll(Map.of("lt1", "obla-2.0", "lt2", "dmax", "zones", 3, "report", new String[0]));
        chosen.put("lt2", "obla-4.0");
        assertThat(table("thresholds")).hasSize(2);
        assertThat(table("zones"))
                .containsExactly(
                        "1 moderate | below 107 | below 158",
                        "2 heavy | 107 to 146 | 158 to 180",
                        "3 severe | 146 and above | 180 and above");
        assertThat(table("methods")).hasSize(18);

        chosen.put("lt2", "baseline+0.5");
        assertThat(analyse().members().get("zones")).isEqualTo(List.of());
        assertThat(analyse().notes()).anyMatch(note -> note.contains("is not below LT2"));
    }

    @Test
    void aValueThatIsLeftOutIsDrawnButNotFitted() {
        ride(1, Map.of("lactate", OptionalDouble.empty()));
        List<String> without = table("methods");
        rows.clear();
        ride(1, Map.of("lactate", OptionalDouble.of(0.8), "leftOut", true));
        assertThat(table("methods")).isEqualTo(without);
        assertThat(analyse().plots().get(0).curves().get(0).points())
                .contains(new Plot.Point(200, 0.8, Optional.of(StageKey.stage(7)), true));
    }

    @Test
    void loadsThatDoNotRiseAreAReason() {
        ride(1, Map.of("load", Load.of(Target.POWER, 100)));
        assertThat(json("thresholds", 0))
                .startsWith("{method=obla-2.0, load=null, reason=the load does not rise at stage 7");
    }

    @Test
    void aTestWithoutLactateListsEveryMethodAndShowsNothing() {
        assertThat(analyse().isShown()).isFalse();
        assertThat(json("thresholds", 17)).startsWith("{method=iat, load=null, reason=too few stages");
    }
}
