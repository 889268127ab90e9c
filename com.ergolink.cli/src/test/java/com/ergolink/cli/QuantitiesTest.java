package com.ergolink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.ergolink.api.Channel;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine.TypeConversionException;

class QuantitiesTest {
    @ParameterizedTest
    @CsvSource({"10,10000", "500ms,500", "'1,5 MIN',90000", "2h,7200000", "1:30,90000"})
    void aTimeIsReadAsPeopleTypeIt(String text, long millis) {
        assertThat(Quantities.duration(text).toMillis()).isEqualTo(millis);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-5s", "5 weeks", "1e3", "NaN", "9999h"})
    void whatIsNoTimeIsQuoted(String text) {
        assertThatThrownBy(() -> Quantities.duration(text))
                .isInstanceOf(TypeConversionException.class)
                .hasMessageContaining("'" + text + "'");
    }

    @ParameterizedTest
    @CsvSource({"'12,6km/h',3.5", "10 mph,4.4704", "3.3m/s,3.3"})
    void aSpeedIsInMetresPerSecond(String text, double speed) {
        assertThat(new Quantities.Speed().convert(text)).isCloseTo(speed, within(1e-9));
    }

    @Test
    void aSpeedWithoutItsUnitIsNotGuessed() {
        assertThatThrownBy(() -> new Quantities.Speed().convert("12")).hasMessageContaining("with its unit");
    }

    @Test
    void valuesAreShownInTheUsersUnits() {
        assertThat(Units.KILOMETRES.show(Channel.SPEED, 3.5)).isEqualTo("12.6 km/h");
        assertThat(Units.MILES.show(Channel.SPEED, 4.4704)).isEqualTo("10 mph");
        assertThat(Units.KILOMETRES.show(Map.of("speed", List.of(2.5, 5), "grade", 1.5)))
                .isEqualTo("9..18 km/h, 1.5 %");
    }
}
