package com.ergolink.analysis.lactate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.ergolink.analysis.lactate.StepTest.BloodSample;
import com.ergolink.api.Target;
import com.ergolink.common.text.Unreadable;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SampleTableTest {
    private static StepTest read(String lines) {
        return SampleTable.read(lines.replace(" / ", "\r\n").getBytes(StandardCharsets.UTF_8), note -> {});
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Leistung [W];Laktat (mmol/l);HF / 0;0,9;70 / 50;1,1;114 / 75;2,4;",
                "\uFEFFsep=; / Step test of S-017;; / ;; / POWER;Lactate;Heart_Rate / Rest;0.9;70 / ;; / 50 W;1.1 mmol/l;114 bpm / 75;2.4;n/a",
                "stage\tpulse\tlactate\tload / \t1/min\tmmol/l\tW / rest\t70\t0.9\t / 1\t114\t1.1\t50 / 2\t-\t2.4\t75",
                "Watt,La,HR,note / 0,\"0,9\",70, / 50,\"1,1\",114,easy / 75,\"2,4\",, / signed in the lab",
                "| power in W | lactate | hr | / |---|---|---| / | 0 | 0.9 | 70 | / | 50 | 1.1 | 114 | / | 75 | 2.4 | |"
            })
    void aTableAsPeopleSaveItReadsAsTheCleanOne(String lines) {
        StepTest clean = read("power (W),lactate,heart rate / 0,0.9,70 / 50,1.1,114 / 75,2.4,");
        assertThat(clean.samples()).extracting(BloodSample::lactate).containsExactly(0.9, 1.1, 2.4);
        assertThat(clean.pulses()).containsExactly(Map.entry(50.0, 114.0));
        assertThat(read(lines)).isEqualTo(clean);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            speed (km/h),lactate / 12,2                  | 3.3333 | 2
            v [m/s];lactate (mg/dl) / 3,5;18,016         | 3.5    | 2
            speed (mph),lactate / 10,2                   | 4.4704 | 2
            pace (min/km),lactate / 5:00,2               | 3.3333 | 2
            pace (min/km),lactate / 05:00:00,2           | 3.3333 | 2
            pace (min/km),km/h,lactate / 5:01,12,2       | 3.3333 | 2
            """)
    void unitsAreConverted(String lines, double speed, double lactate) {
        StepTest test = read(lines);
        assertThat(test.target()).isEqualTo(Target.SPEED);
        assertThat(test.stages().get(0).load()).isCloseTo(speed, within(1e-4));
        assertThat(test.stages().get(0).lactate()).isCloseTo(lactate, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            50,1.1 / 75,2.4                          | t: no header was found
            power,lactate                            | t: the table has no samples
            speed,lactate / 8,1.1                    | t, line 1: 'speed' has no unit
            power (W/kg),lactate / 2,1.1             | t, line 1: no column gives the load
            power,lactate (g/l) / 50,0.1             | t, line 1: no column gives the lactate
            power,speed (km/h),lactate / 50,20,1     | t, line 1: 'power' and 'speed (km/h)' both give the load
            power,lactate / 50,1 / 50,2              | t, line 3: the load '50' does not rise
            power,lactate / 50,1 / 0,5               | t, line 3: the load '0' does not rise
            power,lactate / #DIV/0!,1                | t, line 2: '#DIV/0!' is no number
            power,lactate / -50,1                    | t, line 2: '-50' is no load
            power,lactate / 50,0                     | t, line 2: '0' is no lactate value
            power,lactate / 50,NaN                   | t, line 2: the row has no lactate value
            power,lactate / 50,1 / 75,               | t, line 3: the row has no lactate value
            power,lactate / ,1                       | t, line 2: the row has no load
            power,lactate / 50,1,2 / 75,2,4          | t, line 2: '2' stands in a column without a heading
            power,lactate,hr / 50,1,2                | t, line 2: '2' is no heart rate
            power;lactate / 1.200;1                  | t, line 2: '1.200' is ambiguous
            km/h,lactate / 8 mph,1                   | t, line 2: '8 mph' is no number in its column's unit
            """)
    void aFaultNamesItsCauseAndItsLine(String lines, String message) {
        assertThatThrownBy(() -> read(lines))
                .isInstanceOfSatisfying(
                        Unreadable.class, fault -> assertThat(fault.in("t")).startsWith(message));
    }

    @Test
    void theStagesAreLimited() {
        String rows = IntStream.rangeClosed(1, 101)
                .mapToObj(load -> " / " + load + ",1")
                .collect(Collectors.joining());
        assertThatThrownBy(() -> read("power,lactate" + rows)).hasMessageContaining("more than 100 stages");
    }
}
