package com.ergolink.api.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.RefusedException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EntryValuesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lactate | 2,40 | 2.4",
                "Lactate | ,9 mmol/L | 0.9",
                "rpe | 13.0 | 13",
                "bp | 180 / 95 mmHg | 180/95",
                "heart-rate | 150 | 150"
            })
    void valuesAreTakenAsPeopleTypeThem(String field, String typed, String stored) {
        assertThat(EntryField.parse(field).check(typed)).isEqualTo(stored);
    }

    @ParameterizedTest
    @CsvSource({
        "LACTATE, 0",
        "LACTATE, -1",
        "LACTATE, 240",
        "LACTATE, NaN",
        "LACTATE, 2.4.1",
        "LACTATE, 22 mg/dl",
        "RPE, 99",
        "BP, 180",
        "BP, 95/180",
        "HEART_RATE, 400"
    })
    void whatNoPersonHasIsRefused(EntryField field, String typed) {
        assertThatThrownBy(() -> field.check(typed))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining(typed);
    }

    @ParameterizedTest
    @CsvSource({
        "3, 3",
        "Rest, rest",
        "recovery+3:00, recovery+3:00",
        "recovery + 90, recovery+1:30",
        "recovery+1:00:05, recovery+60:05"
    })
    void aRowReadsBackFromItsTextAndItsJson(String typed, String shown) {
        StageKey key = StageKey.parse(typed);

        assertThat(key).hasToString(shown).isEqualTo(StageKey.parse(shown)).isEqualTo(StageKey.fromJson(key.toJson()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "2.5", "recovery", "recovery+3:75", "recovery+999999", ""})
    void whatNamesNoRowIsRefused(String typed) {
        assertThatThrownBy(() -> StageKey.parse(typed)).isInstanceOf(RefusedException.class);
    }
}
