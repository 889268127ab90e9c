package com.ergolink.symeo;

import com.ergolink.api.RefusedException;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The network form without stuffing, where each packet is padded to a fixed size. A start byte may then occur in the
 * data, so a packet is known by its type's length and its CRC. That needs no size, and finds its step again after any
 * garbage.
 */
final class FixedFraming implements Framing {
    private final OptionalInt sizeOut;
    private final byte[] window = new byte[RecordType.LONGEST];
    private int filled;

    FixedFraming(OptionalInt sizeOut) {
        this.sizeOut = sizeOut;
    }

    @Override
    public void accept(int next, Sink sink) {
        window[filled++] = (byte) next;
        discard(0);
        while (filled >= 2) {
            Optional<RecordType> type = RecordType.of(window[1] & 0xFF);
            if (type.isPresent() && filled < type.get().length()) {
                return;
            }
            Optional<RadarPacket> packet =
                    type.flatMap(known -> RadarPacket.parse(Arrays.copyOf(window, known.length())));
            int sinceStart = filled;
            discard(packet.map(whole -> whole.type().length()).orElse(1));
            if (packet.isEmpty()) {
                sink.spoiled();
            } else if (type.get() != RecordType.SEND_REQUEST || sinceStart == RecordType.SEND_REQUEST.length()) {
                // A send request that turns up only behind a spoiled frame may be old, and must not be answered.
                sink.packet(packet.get(), sinceStart);
            }
        }
    }

    /** Drops so many bytes, and all that follow up to the next start byte. */
    private void discard(int count) {
        int from = count;
        while (from < filled && window[from] != RadarPacket.START) {
            from++;
        }
        filled -= from;
        System.arraycopy(window, from, window, 0, filled);
    }

    @Override
    public byte[] encode(RadarPacket packet) {
        int size = sizeOut.orElseThrow(() -> new RefusedException("the station uses fixed frames, and the size that it"
                + " expects cannot be detected: give the sizes that it is set to, as in frame=87:15"));
        if (packet.type().length() > size) {
            throw new RefusedException(
                    "this packet has " + packet.type().length() + " bytes, and the frames to the station" + " have "
                            + size + ": enlarge them on the station, and in frame=");
        }
        return Arrays.copyOf(packet.plain(), size);
    }

    @Override
    public byte[] pending() {
        return Arrays.copyOf(window, filled);
    }
}
