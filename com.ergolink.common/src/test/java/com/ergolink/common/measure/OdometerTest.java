package com.ergolink.common.measure;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OdometerTest {
    /** Readings a second apart. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a plain count            | 2   | 800 802 804 806          | 6
            a dip                    | 2   | 800 802 0 806 808        | 8
            a long dip               | 2   | 800 802 0 0 0 810        | 10
            a dip near the start     | 2   | 0 2 4 0 8 10             | 10
            a dip at the start       | 2   | 0 802 804                | 4
            a dip while standing     | 0   | 800 800 0 800            | 0
            a spike                  | 2   | 800 802 9000 806         | 6
            a step back              | 2   | 800 802 801 806          | 6
            a reset                  | 2   | 800 802 0 2 4            | 8
            a reset that catches up  | 2   | 2 4 0 2 4 6              | 10
            a reset, then a dip      | 2   | 800 0 2 4 0 8            | 10
            a wrap-around            | 2   | 65532 65534 0 2          | 6
            a coarse counter         | 25  | 0 0 0 0 100 100 100 100 200 | 200
            no value                 | 2   | 800 NaN 804              | 4
            a dip with no speed      | NaN | 800 802 0 806 808        | 8
            a reset with no speed    | NaN | 800 802 1 3              | 5
            a wrap with no speed     | NaN | 9994 9998 2 6            | 12
            a spike with no speed    | NaN | 800 802 9000 806         | 6
            """)
    void itCountsWhatWasCovered(String kind, double speed, String readings, double metres) {
        Odometer odometer = new Odometer();
        int second = 0;
        for (String reading : readings.split(" ", -1)) {
            double before = odometer.metres();
            assertThat(odometer.add(second++, Double.parseDouble(reading), speed))
                    .isGreaterThanOrEqualTo(before);
        }
        assertThat(odometer.metres()).as(kind).isEqualTo(metres);
    }
}
