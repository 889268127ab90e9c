package com.ergolink.daum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.Capabilities;
import com.ergolink.api.Control;
import com.ergolink.api.Load;
import com.ergolink.api.Operation;
import com.ergolink.api.Sample;
import com.ergolink.api.StopCause;
import com.ergolink.api.Target;
import com.ergolink.api.sim.Journal;
import com.ergolink.sim.Catalogue;
import com.ergolink.testkit.Bench;
import com.ergolink.testkit.Caller;
import com.ergolink.testkit.GeneratedDocs;
import com.ergolink.testkit.Interference;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The document's list of functions. */
class FunctionsTest {
    private static final String ALL = "V00 V70 Y00 F00 T00 T10 P00 P01 U10 Z00 D00 X00 ";
    private static final String PEDALS = ALL + "S20 S21 S22 S23 ";
    private static final Map<String, String> LISTS = new TreeMap<>(Map.of(
            "bike", PEDALS + "X70 L70 M70 M71 M72",
            "bike,cockpit=1.380", PEDALS + "X70 L70",
            "bike,cockpit=1.316", PEDALS,
            "lyps", PEDALS + "X70 L70 M70 M71",
            "run", ALL + "S00 S01 S02 S03 S04 A00 A01 E00 E01 I00 X70 L70 M70"));

    private static Bench bench(String model) {
        return Bench.of(Catalogue.create("daum-" + model, Bench.START), new DaumDriver());
    }

    static Set<String> models() {
        return LISTS.keySet();
    }

    @ParameterizedTest
    @MethodSource("models")
    void offersAndReachesJustWhatTheModelHas(String model) {
        Bench bench = bench(model);
        Caller caller = new Caller(bench);
        List<String> headers = List.of(LISTS.get(model).strip().split(" "));
        assertThat(bench.device().info().capabilities().operations())
                .flatExtracting(Operation::aliases)
                .containsExactlyInAnyOrderElementsOf(headers);
        for (String header : headers) {
            if (header.equals("M70")) {
                assertThatThrownBy(() -> caller.call(header)).hasMessageContaining("reserved");
            } else {
                String call = Map.of("U10", "U10 F", "L70", "L70 W").getOrDefault(header, header);
                assertThat(caller.sentFor(call)).anyMatch(text -> text.startsWith("<SOH>" + header));
            }
        }
        assertThat(bench.journal().entries(Journal.Type.VIOLATION, Journal.Type.LOAD))
                .isEmpty();
    }

    @Test
    void setsThePowerBeforeItSwitchesTheLoadOnAndStopsTheOtherWayRound() {
        Bench bench = bench("bike");
        Control control = bench.takeControl();
        assertThat(bench.await(control.step(Load.of(Target.POWER, 233 * 0.875))))
                .isEqualTo(Load.of(Target.POWER, 203.88));
        bench.await(control.stop(StopCause.FINISHED, "done"));
        assertThat(bench.journal().entries())
                .filteredOn(entry -> entry.type() != Journal.Type.QUERY)
                .extracting(Journal.Entry::what)
                .containsExactly("F00 10", "S23 203.88", "S20 1", "S23 25.00", "S20 0", "F00 0");
    }

    @Test
    void readsItsRangeAndReportsTheGearThatTheCockpitAnswers() {
        Bench bench = bench("bike");
        Caller caller = new Caller(bench);
        assertThatThrownBy(() -> bench.device().check(Load.of(Target.POWER, 10)))
                .hasMessageContaining("from 25 W to 1000 W");
        assertThat(caller.call("M71 29")).containsEntry("gear", 28L);
        assertThat(caller.call("M72 1")).containsEntry("meaning", "racing");
        assertThatThrownBy(() -> bench("run").attach().check(Load.of(Target.GRADE, 1)))
                .hasMessageContaining("cannot be told its grade");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void keepsControlAndLeavesNoLongHoleWhenOneFrameInTwentyIsSpoiled(int seed) {
        Bench bench = bench("bike").withOptions("rate=max");
        Control control = bench.takeControl();
        bench.await(control.step(Load.of(Target.POWER, 100)));
        Random random = new Random(seed);
        bench.log().clear();
        bench.cable().interfere(Interference.spoil(random).sometimes(0.05, random));
        bench.runFor(Duration.ofMinutes(2));
        List<Instant> times = bench.log().samples().stream().map(Sample::time).toList();
        assertThat(IntStream.range(1, times.size())
                        .mapToLong(i ->
                                Duration.between(times.get(i - 1), times.get(i)).toMillis())
                        .max()
                        .orElseThrow())
                .isLessThan(600);
        bench.every(Duration.ofSeconds(1), () -> control.ramp(Load.of(Target.POWER, 100 + random.nextInt(20))));
        bench.runFor(Duration.ofMinutes(2));
        assertThat(control.ended()).isNotDone();
    }

    @Test
    void thePageListsWhatTheCodeHas() throws IOException {
        Map<String, Capabilities> models = new LinkedHashMap<>();
        for (String model : List.of("bike", "lyps", "run")) {
            models.put(model, bench(model).attach().info().capabilities());
        }
        GeneratedDocs.check(Path.of("../docs/manual/drivers/daum.md"), "channels", GeneratedDocs.channels(models));
        GeneratedDocs.check(Path.of("../docs/manual/drivers/daum.md"), "operations", GeneratedDocs.operations(models));
    }
}
