package com.ergolink.workout.format;

import static com.ergolink.workout.format.Reading.refusal;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.RefusedException;
import com.ergolink.api.Target;
import com.ergolink.api.workout.ReadOptions;
import com.ergolink.api.workout.Span;
import com.ergolink.api.workout.Step;
import com.ergolink.api.workout.Workout;
import com.ergolink.api.workout.WorkoutFormat;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatsTest {
    private static final Step MINUTE = Step.of(Duration.ofMinutes(1), Map.of(Target.POWER, Span.steady(77)), "");

    private record Vendors(Predicate<byte[]> mine, Supplier<List<Step>> steps) implements WorkoutFormat {
        @Override
        public String name() {
            return "Acme";
        }

        @Override
        public boolean recognises(byte[] content) {
            return mine.test(content);
        }

        @Override
        public Workout read(String fileName, byte[] content, ReadOptions options) {
            return Workout.of(fileName, steps.get());
        }
    }

    private static Workout read(WorkoutFormat added, String text) {
        List<WorkoutFormat> formats = new ArrayList<>(BuiltInFormat.all());
        formats.add(added);
        return Formats.read(formats, "w", text.getBytes(UTF_8), ReadOptions.NONE);
    }

    @Test
    void aVendorsFormatGoesFirstAndOneThatFailsHarmsNoOther() {
        WorkoutFormat acme = new Vendors(content -> content[20] == '!', () -> List.of(MINUTE));

        assertThat(read(acme, "<rows>              !").steps()).containsExactly(MINUTE);
        assertThat(Reading.steps(read(acme, "duration,power\n9,50"))).containsExactly("9s power 50");
    }

    @Test
    void aVendorsFaultIsNamedAndTheLimitsHoldForItToo() {
        assertThatThrownBy(() ->
                        read(new Vendors(content -> true, () -> List.of(MINUTE).subList(0, 2)), "x"))
                .isInstanceOf(RefusedException.class)
                .hasMessageStartingWith("w: the reader of the format Acme failed");
        assertThatThrownBy(() -> read(new Vendors(content -> true, () -> Collections.nCopies(20_000, MINUTE)), "x"))
                .hasMessageContaining("longer than a week");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [COURSE HEADER] / UNITS = METRIC / DISTANCE GRADE WIND / [END COURSE HEADER] / [COURSE DATA] / 1 2 0 | CRS
            <?xml version="1.0"?> / <rows> / <row duration="00:05:00" speed="8"/> / </rows>                       | qdomyos-zwift
            Warmup / - 10m ramp 50-75% /  / Main set 4x / - 30s 300w / - 1m30 Z1                                  | intervals.icu
            - Easy 2km 70% Pace                                                                                   | intervals.icu
            <TrainingCenterDatabase><Workouts/></TrainingCenterDatabase>                                          | TCX
            {"steps": []}                                                                                         | JSON
            """)
    void aFormatThatIsNotReadIsNamed(String text, String name) {
        assertThat(refusal(text)).contains(name, "does not read that");
    }
}
