package com.ergolink.symeo;

import java.io.ByteArrayOutputStream;

/** The serial form, which raw TCP has too: start and end bytes are unique, since the data escapes them. */
final class StuffedFraming implements Framing {
    private static final int ESCAPE = 0x7D;
    private static final int FLIP = 0x20;
    private static final int LONGEST_STUFFED = 2 * RecordType.LONGEST;

    private final ByteArrayOutputStream frame = new ByteArrayOutputStream();

    @Override
    public void accept(int next, Sink sink) {
        if (frame.size() > 0 && (next == RadarPacket.START || frame.size() == LONGEST_STUFFED)) {
            frame.reset();
            sink.spoiled();
        }
        if (frame.size() == 0 && next != RadarPacket.START) {
            return;
        }
        frame.write(next);
        if (next == RadarPacket.END) {
            byte[] stuffed = frame.toByteArray();
            frame.reset();
            RadarPacket.parse(unstuff(stuffed))
                    .ifPresentOrElse(packet -> sink.packet(packet, stuffed.length), sink::spoiled);
        }
    }

    private static byte[] unstuff(byte[] stuffed) {
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        int flip = 0;
        for (byte next : stuffed) {
            if (next == ESCAPE && flip == 0) {
                flip = FLIP;
            } else {
                plain.write(next ^ flip);
                flip = 0;
            }
        }
        return plain.toByteArray();
    }

    @Override
    public byte[] encode(RadarPacket packet) {
        byte[] plain = packet.plain();
        ByteArrayOutputStream stuffed = new ByteArrayOutputStream();
        stuffed.write(RadarPacket.START);
        for (int i = 1; i < plain.length - 1; i++) {
            if (plain[i] >= ESCAPE) {
                stuffed.write(ESCAPE);
                stuffed.write(plain[i] ^ FLIP);
            } else {
                stuffed.write(plain[i]);
            }
        }
        stuffed.write(RadarPacket.END);
        return stuffed.toByteArray();
    }

    @Override
    public byte[] pending() {
        return frame.toByteArray();
    }
}
