package com.ergolink.itests.safety;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import com.code_intelligence.jazzer.junit.FuzzTest;
import com.ergolink.api.PortSpec;
import com.ergolink.api.RefusedException;
import com.ergolink.serial.trace.PortTrace;
import com.ergolink.sim.Catalogue;
import com.ergolink.testkit.Bench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A port, a model or a trace is read, or refused with a reason. */
class TextFuzz {
    @FuzzTest(maxDuration = "1m")
    void texts(FuzzedDataProvider data) throws IOException {
        int choice = data.consumeInt(0, 2);
        String text = data.consumeRemainingAsString();
        try {
            switch (choice) {
                case 0 ->
                    assertThat(PortSpec.parse(PortSpec.parse(text).toString())
                                    .pollInterval()
                                    .isNegative())
                            .isFalse();
                case 1 -> Catalogue.create(text, Bench.START).advance(Bench.START.plusSeconds(1));
                default ->
                    PortTrace.read(Files.write(
                            Path.of("target", "fuzz.trace"),
                            ("# ergolink trace 1\n1.5 1 port a\n1.5 1 " + text).getBytes(UTF_8)));
            }
        } catch (RefusedException refused) {
            assertThat(refused).message().isNotBlank();
        }
    }
}
