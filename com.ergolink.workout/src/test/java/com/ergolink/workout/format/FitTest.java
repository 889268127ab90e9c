package com.ergolink.workout.format;

import static com.ergolink.workout.format.Reading.refusal;
import static com.ergolink.workout.format.Reading.steps;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.workout.Workout;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitTest {
    private static final int RUN = 1;
    private static final int RIDE = 2;

    /** Each step is its fields 1 to 7: duration type and value, target type, zone, low, high, and intensity. */
    static byte[] file(ByteOrder order, int fileType, int sport, String steps) {
        byte big = (byte) (order.equals(ByteOrder.BIG_ENDIAN) ? 1 : 0);
        ByteBuffer data = ByteBuffer.allocate(1000).order(order).position(12);
        data.put(new byte[] {0x40, 0, big}).putShort((short) 0).put(new byte[] {1, 0, 1, 0, 0, (byte) fileType});
        // The workout's message has a developer's field of three bytes.
        data.put(new byte[] {0x61, 0, big}).putShort((short) 26).put(new byte[] {2, 4, 1, 0, 8, 8, 7, 1, 0, 3, 0});
        data.put(new byte[] {1, (byte) sport}).put(Arrays.copyOf("Hügel".getBytes(UTF_8), 8 + 3));
        data.put(new byte[] {0x42, 0, big}).putShort((short) 27).put((byte) 7);
        IntStream.rangeClosed(1, 7).forEach(field -> data.put(new byte[] {(byte) field, 4, (byte) 0x86}));
        for (String step : List.of(steps.split(" / "))) {
            data.put((byte) 2);
            Stream.concat(Stream.of(step.split(" +")), Stream.generate(() -> "-1"))
                    .limit(7)
                    .forEach(value -> data.putInt(Integer.parseInt(value)));
        }
        int end = data.position();
        data.order(ByteOrder.LITTLE_ENDIAN)
                .put(0, (byte) 12)
                .putInt(4, end - 12)
                .put(8, ".FIT".getBytes(UTF_8));
        data.putShort((short) FitMessages.checksum(data.array(), end));
        return Arrays.copyOf(data.array(), end + 2);
    }

    static byte[] file(int sport, String steps) {
        return file(ByteOrder.LITTLE_ENDIAN, 5, sport, steps);
    }

    @Test
    void theChecksumIsCrc16Arc() {
        assertThat(FitMessages.checksum("123456789".getBytes(UTF_8), 9)).isEqualTo(0xBB3D);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRideHasWattsSharesAndRepeats(boolean bigEndian) {
        byte[] content = file(
                bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                5,
                RIDE,
                "0 300000 4 0 1100 1120 / 0 60000 4 0 110 110 / 0 120000 4 0 50 50 / 6 1 2 2");
        Workout workout = Formats.read(BuiltInFormat.all(), "w", content, Reading.SCALED);

        assertThat(workout.name()).isEqualTo("Hügel");
        assertThat(steps(workout))
                .containsExactly(
                        "300s power 110", "60s power 220", "120s power 100", "60s power 220", "120s power 100");
    }

    @Test
    void repeatsNestAndARideMayHaveZonesAndFreeSteps() {
        assertThat(steps(file(RIDE, "0 1000 7 2 0 0 / 0 2000 2 / 6 1 2 2 / 6 0 2 2")))
                .containsExactly("1s power 134", "2s", "2s", "1s power 134", "2s", "2s");
    }

    @Test
    void aRunHasSpeedsAndDistances() {
        assertThat(steps(file(RUN, "1 100000 0 0 2900 3100 2 / 0 60000 0 0 1500 1500 3")))
                .containsExactly("1000m speed 10.8 'warm-up'", "60s speed 5.4 'cool-down'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | 0 9000 0 0 3000 3000 / 0 9000 2         | step 2: it has no speed
            2 | 5 -1 4 0 50 50                          | step 1: it lasts until the lap button
            2 | 4 200 4 0 50 50                         | step 1: it ends on a condition
            2 | 0 9000 1 0 230 240                      | step 1: its target is a heart rate
            2 | 0 9000 2 / 6 1 2 2                      | step 2: a repeat needs an earlier step
            2 | 0 1 2 / 6 0 2 2000000000                | 100,000 steps
            """)
    void aStepThatCannotBeRunIsNamed(int sport, String steps, String reason) {
        assertThat(refusal(file(sport, steps))).contains(reason);
    }

    @Test
    void anActivityAndADamagedFileAreRefused() {
        assertThat(refusal(file(ByteOrder.LITTLE_ENDIAN, 4, RIDE, "0 9000 2"))).contains("recorded activity");
        byte[] content = file(RIDE, "0 9000 4 0 50 50");
        assertThat(refusal(Arrays.copyOf(content, content.length - 5))).contains("damaged or cut short");
        content[content.length - 8]++;
        assertThat(refusal(content)).contains("damaged or cut short");
    }
}
