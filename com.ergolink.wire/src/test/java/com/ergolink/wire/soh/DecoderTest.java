package com.ergolink.wire.soh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class DecoderTest {
    private final AtomicInteger spoiled = new AtomicInteger();

    private static List<Token> read(Decoder decoder, byte[] bytes) {
        return IntStream.range(0, bytes.length)
                .mapToObj(i -> decoder.accept(bytes[i] & 0xFF))
                .flatMap(Optional::stream)
                .toList();
    }

    private Decoder decoder() {
        return new Decoder(spoiled::incrementAndGet);
    }

    @Provide
    Arbitrary<Packet> packets() {
        return Combinators.combine(
                        Arbitraries.chars().range('A', 'Z'),
                        Arbitraries.integers().between(10, 99),
                        Arbitraries.strings()
                                .withCharRange((char) 0x1D, (char) 0xFF)
                                .ofMaxLength(80))
                .as((letter, number, data) -> new Packet("" + letter + number, data));
    }

    @Property(seed = "1", tries = 300)
    void readsWhatWasWrittenWhereverItIsHandedOver(@ForAll("packets") Packet packet, @ForAll int place) {
        byte[] bytes = packet.encode();
        int cut = Math.floorMod(place, bytes.length);
        Decoder first = decoder();
        assertThat(read(first, Arrays.copyOf(bytes, cut))).isEmpty();
        Decoder second = decoder();
        read(second, first.pending());
        assertThat(read(second, Arrays.copyOfRange(bytes, cut, bytes.length))).containsExactly(packet);
        assertThat(packet.length()).isEqualTo(bytes.length);
    }

    @Property(seed = "2", tries = 300)
    void readsThePacketAfterAnyGarbage(@ForAll byte[] garbage, @ForAll("packets") Packet packet) {
        Decoder decoder = decoder();
        read(decoder, garbage);
        assertThat(read(decoder, packet.encode())).containsExactly(packet);
    }

    @Property(seed = "3", tries = 500)
    void takesNoPacketWithAFlippedBit(@ForAll("packets") Packet packet, @ForAll int place) {
        byte[] bytes = packet.encode();
        int bit = Math.floorMod(place, bytes.length * 8);
        bytes[bit / 8] ^= (byte) (1 << bit % 8);
        assertThat(read(decoder(), bytes)).noneMatch(Packet.class::isInstance);
    }

    @Test
    void dropsAnEndlessPacketInBoundedMemory() {
        Decoder decoder = decoder();
        read(decoder, ("\u0001S01" + "1".repeat(100_000)).getBytes(ISO_8859_1));
        assertThat(decoder.pending()).hasSizeLessThanOrEqualTo(Decoder.CAPACITY);
        assertThat(spoiled).hasValue(1);
    }
}
