package com.ergolink.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.ergolink.api.Capabilities;
import com.ergolink.api.Channel;
import com.ergolink.api.Identity;
import com.ergolink.api.Kind;
import com.ergolink.api.PortSpec;
import com.ergolink.api.RefusedException;
import com.ergolink.api.SerialFormat;
import com.ergolink.api.driver.DeviceDriver;
import com.ergolink.api.driver.Link;
import com.ergolink.api.driver.NoAnswerException;
import com.ergolink.api.driver.Observer;
import com.ergolink.api.driver.Probing;
import com.ergolink.api.driver.Session;
import com.ergolink.api.sim.Journal;
import com.ergolink.api.sim.Simulator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A device whose line is not 8N1. */
class SerialFormatTest {
    /** A sensor that answers each question mark with twenty bytes. */
    private static final class Sensor implements Simulator {
        private final SerialFormat format;
        private final Journal journal = new Journal();
        private final List<byte[]> replies = new ArrayList<>();
        private final List<Instant> repliedAt = new ArrayList<>();

        Sensor(String format) {
            this.format = SerialFormat.parse(format);
        }

        @Override
        public void receive(byte[] bytes, Instant at) {
            if (Arrays.equals(bytes, QUESTION)) {
                replies.add(ANSWER);
                repliedAt.add(at);
            }
        }

        @Override
        public List<byte[]> advance(Instant now) {
            List<byte[]> due = List.copyOf(replies);
            replies.clear();
            return due;
        }

        @Override
        public Instant due() {
            return replies.isEmpty() ? Instant.MAX : Instant.MIN;
        }

        @Override
        public int baud() {
            return 1200;
        }

        @Override
        public SerialFormat format() {
            return format;
        }

        @Override
        public Journal journal() {
            return journal;
        }
    }

    private record SensorDriver(Probing probing) implements DeviceDriver {
        @Override
        public String name() {
            return "sensor";
        }

        @Override
        public Optional<Identity> probe(Link link) throws IOException {
            ask(link);
            return Optional.of(Identity.of(new Kind("sensor"), "1"));
        }

        private static void ask(Link link) throws IOException {
            link.request(QUESTION);
            Instant deadline = link.now().plus(link.patience(QUESTION.length + ANSWER.length));
            for (byte expected : ANSWER) {
                if (link.read(deadline) != expected) {
                    throw new NoAnswerException("no answer");
                }
            }
        }

        @Override
        public Session attach(Link link, Identity identity, Observer observer, Map<String, String> handover) {
            return new Session() {
                @Override
                public Capabilities capabilities() {
                    return Capabilities.sensor(Channel.POWER);
                }

                @Override
                public void poll() throws IOException {
                    ask(link);
                    observer.sample(link.began(ANSWER.length), Map.of("power", 1.0));
                }
            };
        }
    }

    private static final byte[] QUESTION = "what?".getBytes(StandardCharsets.US_ASCII);
    private static final byte[] ANSWER = "0123456789abcdefghij".getBytes(StandardCharsets.US_ASCII);
    private static final Probing PLAIN = Probing.byAsking(1200);

    @ParameterizedTest
    @ValueSource(strings = {"7E1", "7N1", "8E1", "8O2"})
    void timeOnTheWireFollowsTheDeclaredFormat(String format) {
        Sensor sensor = new Sensor(format);
        Bench bench = Bench.of(sensor, new SensorDriver(PLAIN.withFormat(format)));
        bench.attach();
        bench.runFor(Duration.ofSeconds(1));

        assertThat(bench.log().samples())
                .isNotEmpty()
                .allSatisfy(sample -> assertThat(sensor.repliedAt)
                        .anySatisfy(began -> assertThat(sample.time()).isCloseTo(began, within(1, ChronoUnit.MICROS))));
    }

    @Test
    void aDeviceInAnotherFormatIsNotRecognised() {
        assertThat(Bench.of(new Sensor("7E1"), new SensorDriver(PLAIN)).detect().found())
                .isEmpty();
    }

    @Test
    void theUsersFormatGoesBeforeTheDrivers() {
        Bench bench = Bench.of(new Sensor("7E1"), new SensorDriver(PLAIN.withFormat("8O2")));
        assertThat(bench.withOptions("format=7e1,flow=RTSCTS").detect().found()).isPresent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"format=9N1", "format=8X1", "format=8N", "format=", "flow=hardware"})
    void aMalformedSettingIsRefused(String option) {
        assertThatThrownBy(() -> PortSpec.parse("COM3," + option))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining(option + " must be");
    }
}
