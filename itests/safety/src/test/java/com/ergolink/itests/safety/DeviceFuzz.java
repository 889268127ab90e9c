package com.ergolink.itests.safety;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import com.code_intelligence.jazzer.junit.FuzzTest;
import com.ergolink.api.Event;
import com.ergolink.api.Operation;
import com.ergolink.api.sim.Simulator;
import com.ergolink.sim.Catalogue;
import com.ergolink.testkit.Bench;
import com.ergolink.testkit.Conversation;
import com.ergolink.testkit.Interference;
import com.ergolink.wire.soh.Packet;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;

/** Whatever a device sends, with a right checksum or without, and whatever a user calls, no driver fails. */
class DeviceFuzz {
    private static final List<String> MODELS = List.of(
            "coscom4-treadmill",
            "coscom4-bike",
            "coscom3-treadmill,checksum=on",
            "coscom2-treadmill",
            "coscom2-treadmill,version=1.30",
            "coscom2-ladder",
            "daum-run",
            "daum-bike",
            "symeo",
            "symeo,records=six",
            "symeo,frame=89:21");

    @FuzzTest(maxDuration = "3m")
    void replies(FuzzedDataProvider data) {
        String model = data.pickValue(MODELS);
        Bench bench = model.contains("frame") ? Stock.bench(model).overTcp() : Stock.bench(model);
        bench.withOptions("driver=" + Stock.driverOf(model));
        Interference forgery =
                piece -> List.of(data.consumeInt(0, 3) == 1 ? piece.with(forged(piece.bytes(), data)) : piece);
        bench.cable().interfere(forgery.toHost());
        if (bench.detect().found().isPresent()) {
            List<Operation> operations = bench.device().info().capabilities().operations();
            List<String> arguments = data.consumeBoolean()
                    ? List.of()
                    : List.of(data.consumeString(24).split(" ", -1));
            bench.await(bench.device()
                    .call(data.pickValue(operations).name(), arguments)
                    .handle((reply, refusal) -> true));
            bench.runFor(Duration.ofMillis(400));
        }
        assertThat(bench.failures()).isEmpty();
        assertThat(bench.log().events(Event.ERROR))
                .noneMatch(error -> error.text("message").contains("without declaring"));
    }

    /** Replaces a stretch of a frame, and mends its checksum where that is not a radar's. */
    private static byte[] forged(byte[] frame, FuzzedDataProvider data) {
        String text = new String(frame, ISO_8859_1);
        boolean packet = text.length() >= 7 && text.charAt(0) == 1;
        boolean message = text.contains("*Y0:");
        String body = packet
                ? text.substring(1, text.length() - 3)
                : message ? text.substring(0, text.indexOf("*Y0:")) : text;
        int from = data.consumeInt(packet ? 3 : 0, body.length());
        body = body.substring(0, from)
                + new String(data.consumeBytes(data.consumeInt(0, 30)), ISO_8859_1)
                + body.substring(data.consumeInt(from, body.length()));
        if (packet) {
            return new Packet(body.substring(0, 3), body.substring(3)).encode();
        }
        return (message
                        ? body + "*Y0:"
                                + HexFormat.of().toHexDigits((byte) body.chars().sum()) + "*Z"
                        : body + " ")
                .getBytes(ISO_8859_1);
    }

    @FuzzTest(maxDuration = "1m")
    void requests(FuzzedDataProvider data) {
        Simulator device = Catalogue.create(data.pickValue(MODELS), Bench.START);
        for (int second = 1; second < 5; second++) {
            device.receive(
                    forged(
                            Conversation.bytes(data.pickValue(
                                    List.of("<SOH>S0180<ETB>", "*A4s0*I0:1*I1:1*Y0:00*Z", "<7E 09 7F>"))),
                            data),
                    Bench.START.plusSeconds(second));
            assertThat(device.advance(Bench.START.plusSeconds(second))).allMatch(frame -> frame.length > 0);
        }
    }
}
