package com.ergolink.mqtt;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import com.ergolink.api.serve.BrokerOptions;
import com.ergolink.sim.Catalogue;
import com.ergolink.testkit.Bench;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever arrives from a broker is shown or passed over, and never becomes a machine. Each line is "topic payload". */
class MessageFuzz {
    private static final Broker BROKER =
            new Broker(BrokerOptions.at("mqtt://unused").withLab("desk"));

    static Stream<byte[]> seeds() {
        return Stream.<byte[]>of("""
                ergolink/a/_/presence {"online":true,"devices":["b"]}
                ergolink/a/b/attached {"t":1,"kind":"bike","serial":"1","details":{"x":1},"channels":{"power":"W"}}
                ergolink/a/b/state {"t":1,"state":"controlled","reason":"why"}
                ergolink/a/b/sample {"t":1.5,"source":"s","values":{"power":50}}
                ergolink/a/b/warning {"t":2,"in":2,"load":{"power":[1e9,null]}}
                ergolink/a/b/detached {"t":3,"reason":"gone"}
                """.getBytes(UTF_8));
    }

    @MethodSource("seeds")
    @FuzzTest(maxDuration = "90s")
    void isShownOrPassedOver(byte[] input) {
        Bench desk = Bench.of(Catalogue.create("symeo", Bench.START));
        try (OtherRooms rooms = new OtherRooms(desk.lab(), desk.clock(), BROKER, news -> {})) {
            new String(input, ISO_8859_1)
                    .lines()
                    .map(line -> line.split(" ", 2))
                    .filter(parts -> parts.length == 2)
                    .forEach(parts -> rooms.accept(
                            new String(parts[0].getBytes(ISO_8859_1), UTF_8), parts[1].getBytes(ISO_8859_1)));

            assertThat(desk.lab().devices())
                    .allMatch(device -> device.mirrored()
                            && device.info().capabilities().machine().isEmpty());
            desk.log().messages().forEach(message -> ReceivedLine.write(message.toJson()));
        }
    }
}
