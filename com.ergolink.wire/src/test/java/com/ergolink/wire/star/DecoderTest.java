package com.ergolink.wire.star;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecoderTest {
    private static List<Frame> read(Decoder decoder, byte[] bytes) {
        return IntStream.range(0, bytes.length)
                .mapToObj(i -> decoder.accept(bytes[i] & 0xFF))
                .flatMap(Optional::stream)
                .map(Decoder.Decoded::frame)
                .toList();
    }

    private static Frame read(String text) {
        return read(new Decoder(() -> {}), text.getBytes(UTF_8)).get(0);
    }

    @Provide
    Arbitrary<Frame> frames() {
        return Combinators.combine(
                        Arbitraries.integers().between(0, 99),
                        Arbitraries.integers().between(0, 9),
                        Arbitraries.strings()
                                .withChars("*XZAY0:1.ä€ ")
                                .ofMaxLength(20)
                                .list()
                                .ofMaxSize(4))
                .as((index, service, inputs) -> Frame.request(Head.of(Head.ACTION, index, service), inputs));
    }

    @Property(seed = "1", tries = 300)
    void readsWhatWasWrittenWhereverItIsHandedOver(
            @ForAll("frames") Frame frame, @ForAll boolean checksum, @ForAll int place) {
        byte[] bytes = frame.encode(checksum);
        int cut = Math.floorMod(place, bytes.length);
        Decoder first = new Decoder(() -> {});
        assertThat(read(first, Arrays.copyOf(bytes, cut))).isEmpty();
        Decoder second = new Decoder(() -> {});
        read(second, first.pending());
        assertThat(read(second, Arrays.copyOfRange(bytes, cut, bytes.length))).containsExactly(frame);
    }

    @Property(seed = "2", tries = 300)
    void readsTheFrameAfterAnyGarbage(@ForAll byte[] garbage, @ForAll("frames") Frame frame) {
        Decoder decoder = new Decoder(() -> {});
        read(decoder, garbage);
        assertThat(read(decoder, frame.encode(true))).containsExactly(frame);
    }

    @Test
    void dropsAnEndlessFrameInBoundedMemory() {
        Decoder decoder = new Decoder(() -> {});
        read(decoder, ("*Q1s0:" + "1".repeat(100_000)).getBytes(UTF_8));
        assertThat(decoder.pending()).hasSizeLessThanOrEqualTo(Decoder.CAPACITY);
        assertThat(read(decoder, "*Q1s0:1*Y0:BA*Z".getBytes(UTF_8))).hasSize(1);
    }

    /** The samples of the v4 document that show the format, and belong to no function. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "*A0s0*I0:<FirstParameterValue>*I1:<SecondParameterValue>*Y0:8D*Z",
                "*Q0s0:<CurrentValue>*Y0:E2*Z",
                "*A3s0*I0:My own text with a *X character*Y0:09*Z",
                "*A2s4*I0:2*I1:3*I2:0*Y0:73*Z",
                "*A2s4*Y0:44*Z",
                "*R1*F0:<ErrorNumber>*R1:<ErrorText>*Y0:84*Z",
                "*A0s0*F0:123*F1:ErrorText*Y0:38*Z",
                "*E1s0*V0:<value1>*V1:<value2>*Y0:A9*Z",
                "*A2s0*I0:*Y0:1D*Z",
                "*A14s0*O0:M*O1:26*O2:176*O3:73*Y0:C2*Z"
            })
    void readsAndWritesTheDocumentsFrames(String sample) {
        assertThat(new String(read(sample).encode(true), UTF_8)).isEqualTo(sample);
    }

    @Test
    void readsEscapesErrorsAndEvents() {
        assertThat(read("*A3s0*I0:My own text with a *X character*Y0:09*Z").field('I', 0))
                .contains("My own text with a * character");
        assertThat(read("*A0s0*F0:123*F1:ErrorText*Y0:38*Z").fault()).contains(new Fault(123, "ErrorText"));
        assertThat(read("*R1*F0:950*R1:Wrong*Z").fault()).contains(new Fault(950, "Wrong"));
        assertThat(read("*R1*F0:950*F1:Wrong*Z").fault()).contains(new Fault(950, "Wrong"));
        assertThat(read("*R1*F0:950*Z").fault()).contains(new Fault(950, ""));
        assertThat(read("*E8s4*V3:0*Z").variables()).containsExactly(entry(3, "0"));
    }
}
