package com.ergolink.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
    @Test
    void aLoadKeepsWhatAChangeLeavesOutAndReadsInTheLabsUnits() {
        Load load = Load.of(Target.GRADE, 2).with(Target.SPEED, 1).with(Load.of(Target.SPEED, 3));

        assertThat(load).hasToString("10.8 km/h, 2 %");
        assertThat(load.toJson()).isEqualTo(Map.of("speed", 3.0, "grade", 2.0));
        assertThat(load.get(Target.POWER)).isEmpty();
    }

    @Test
    void aTargetWithoutALimitMayOnlyBeZero() {
        Limits limits = new Limits(Map.of(), 0.5, Duration.ofSeconds(3), Duration.ofSeconds(2));

        assertThat(limits.range(Target.SPEED).contains(0)).isTrue();
        assertThat(limits.range(Target.SPEED).contains(0.01)).isFalse();
        assertThat(Limits.DEFAULT.range(Target.SPEED).contains(Double.NaN)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"2, 1", "NaN, 1", "0, Infinity"})
    void aRangeIsFiniteAndInOrder(double min, double max) {
        assertThatThrownBy(() -> new Range(min, max)).isInstanceOf(RefusedException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"t", "source", "Speed", "a,b", ""})
    void aChannelsNameCannotSpoilARecordingsHeader(String name) {
        assertThatThrownBy(() -> new Channel(name, "")).isInstanceOf(RefusedException.class);
    }

    @Test
    void aHeightInMetresIsRefusedWithItsUnit() {
        assertThatThrownBy(() -> new Subject(
                        Optional.empty(),
                        Optional.empty(),
                        OptionalInt.empty(),
                        OptionalDouble.of(1.8),
                        OptionalDouble.empty()))
                .hasMessageContaining("height is 1.8: give it in cm");
    }

    @Test
    void anOperationIsFoundByItsNameOrAnAliasInAnyCase() {
        Operation speed = new Operation("ActualSpeed", List.of("S01"), "", List.of(), Effect.QUERY);
        Capabilities offered = new Capabilities(List.of(), List.of(speed), Optional.empty());

        assertThat(offered.operation("s01")).hasValue(speed);
        assertThat(offered.operation("ACTUALSPEED")).hasValue(speed);
        assertThat(offered.operation("S02")).isEmpty();
    }
}
