package com.ergolink.web.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import com.ergolink.web.listen.Address;
import com.ergolink.web.listen.OwnNames;
import java.net.InetAddress;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever a request holds as its Host, Origin, token or body, it is read or refused, and is no fault of ours. */
class RequestFuzz {
    private static final AccessCheck GATE = new AccessCheck(
            "secret",
            new OwnNames(new Address("127.0.0.1", InetAddress.getLoopbackAddress(), 8750), List.of("*.lab.example")),
            false);

    static Stream<byte[]> seeds() {
        return Stream.of(
                        "{\"text\":\"a\",\"flag\":true,\"number\":1.5e3,\"object\":{\"number\":7}}",
                        "localhost:8750\nhttp://localhost:8750",
                        "127.0.0.1",
                        "[::1]:1",
                        "desk.lab.example",
                        "Bearer secret")
                .map(seed -> seed.getBytes(UTF_8));
    }

    @MethodSource("seeds")
    @FuzzTest(maxDuration = "90s")
    void isReadOrRefused(byte[] input) {
        String[] lines = new String(input, ISO_8859_1).split("\n", 2);
        mayRefuse(() -> GATE.checkSite(lines[0], lines.length > 1 ? lines[1] : null));
        mayRefuse(() -> GATE.checkToken(lines[0]));
        mayRefuse(() -> {
            Fields fields = Fields.parse(input, "text", "flag", "number", "object");
            fields.text("text");
            fields.flag("flag");
            assertThat(fields.number("number").orElse(0)).isFinite();
            fields.object("object", "number").wholeNumber("number");
        });
    }

    private static void mayRefuse(Runnable reading) {
        try {
            reading.run();
        } catch (HttpError refusal) {
            assertThat(refusal.status()).isIn(400, 401, 403);
        }
    }
}
