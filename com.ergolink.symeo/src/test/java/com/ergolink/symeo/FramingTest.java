package com.ergolink.symeo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;

class FramingTest {
    /** A framing takes one byte at a time, so no chunking can make a difference to it. */
    private static List<String> decode(Framing framing, byte[]... pieces) {
        List<String> packets = new ArrayList<>();
        Framing.Sink sink = new Framing.Sink() {
            @Override
            public void packet(RadarPacket packet, int sinceStart) {
                packets.add(hex(packet));
            }

            @Override
            public void spoiled() {}
        };
        for (byte[] piece : pieces) {
            for (byte next : piece) {
                framing.accept(next & 0xFF, sink);
                assertThat(framing.pending().length).isLessThanOrEqualTo(2 * RecordType.LONGEST);
            }
        }
        return packets;
    }

    private static String hex(RadarPacket packet) {
        return HexFormat.of().formatHex(packet.plain());
    }

    private static Framing framing(boolean fixed) {
        return fixed ? new FixedFraming(OptionalInt.of(100)) : new StuffedFraming();
    }

    /** Rich in the three reserved bytes. */
    private static RadarPacket packet(RecordType type, long seed) {
        Random random = new Random(seed);
        byte[] data = new byte[type.dataLength()];
        for (int i = 0; i < data.length; i++) {
            data[i] = (byte) (random.nextBoolean() ? 0x7D + random.nextInt(3) : random.nextInt());
        }
        return new RadarPacket(type, data);
    }

    @Property(seed = "1", tries = 300)
    void roundTrip(@ForAll boolean fixed, @ForAll RecordType type, @ForAll long seed) {
        RadarPacket packet = packet(type, seed);
        byte[] frame = framing(fixed).encode(packet);

        assertThat(decode(framing(fixed), frame, frame)).containsExactly(hex(packet), hex(packet));
    }

    @Property(seed = "2", tries = 300)
    void recoversAfterGarbage(@ForAll boolean fixed, @ForAll @Size(max = 400) byte[] garbage, @ForAll long seed) {
        RadarPacket packet = packet(RecordType.DISTANCE, seed);
        byte[] frame = framing(fixed).encode(packet);

        assertThat(decode(framing(fixed), garbage, Arrays.copyOf(frame, 7), frame))
                .endsWith(hex(packet));
    }

    @Property(seed = "3", tries = 300)
    void aFlippedBitNeverBecomesAValue(@ForAll boolean fixed, @ForAll long seed) {
        byte[] frame = framing(fixed).encode(packet(RecordType.DISTANCE, seed));
        Random random = new Random(seed);
        frame[random.nextInt(21)] ^= (byte) (1 << random.nextInt(8));

        assertThat(decode(framing(fixed), frame)).isEmpty();
    }
}
