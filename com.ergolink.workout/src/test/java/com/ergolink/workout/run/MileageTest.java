package com.ergolink.workout.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.ergolink.api.Capabilities;
import com.ergolink.api.Channel;
import com.ergolink.api.DeviceInfo;
import com.ergolink.api.Identity;
import com.ergolink.api.Kind;
import com.ergolink.api.Sample;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MileageTest {
    /** A belt at 2 m/s, whose counter is read each second. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a dip         | 800 802 804 0 808 810
            a long dip    | 800 802 0 0 0 810
            a spike       | 800 802 9999 806 808 810
            a reset       | 800 802 804 0 2 4
            a wrap-around | 65530 65532 65534 0 2 4
            """)
    void aCounterThatJumpsStillGivesTheMetresRun(String kind, String counts) {
        Mileage mileage = new Mileage(new DeviceInfo(
                "belt",
                "test",
                OptionalInt.empty(),
                null,
                Identity.of(Kind.TREADMILL, "1"),
                Capabilities.sensor(Channel.SPEED, Channel.DISTANCE)));
        Instant time = Instant.parse("2030-01-01T00:00:00Z");
        for (String count : List.of(counts.split(" "))) {
            time = time.plusSeconds(1);
            mileage.accept(new Sample("belt", time, Map.of("speed", 2.0), Optional.empty()));
            mileage.accept(new Sample("belt", time, Map.of("distance", Double.valueOf(count)), Optional.empty()));
            assertThat(mileage.metres()).as("%s, at %s", kind, count).isLessThan(10.01);
        }
        assertThat(mileage.metres()).as(kind).isCloseTo(10, within(0.01));
    }
}
