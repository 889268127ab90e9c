package com.ergolink.sim.radar;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/** How a station wraps its records: stuffed between unique delimiters, or padded to frames of a fixed size. */
final class Envelope {
    private static final int START = 0x7E;
    private static final int END = 0x7F;
    private static final int ESCAPE = 0x7D;
    private static final int LONGEST = 256;

    /** The bytes of data in each record that a station takes. */
    private static final Map<Integer, Integer> TAKEN = Map.of(0x01, 10, 0x03, 4, 0x06, 6, 0x08, 16, 0x09, 3);

    private final int sizeOut;
    private final int sizeIn;
    private final ByteArrayOutputStream incoming = new ByteArrayOutputStream();
    private boolean escaped;

    /** Sizes of 0 mean stuffing. */
    Envelope(int sizeOut, int sizeIn) {
        this.sizeOut = sizeOut;
        this.sizeIn = sizeIn;
    }

    /** Takes a record's type and data. A fixed frame cuts off what does not fit. */
    byte[] wrap(byte[] record) {
        ByteArrayOutputStream frame = new ByteArrayOutputStream();
        frame.write(START);
        for (byte value : ByteBuffer.allocate(record.length + 2)
                .put(record)
                .putShort(crc(record))
                .array()) {
            if (sizeOut == 0 && value >= ESCAPE) {
                frame.write(ESCAPE);
                frame.write(value ^ 0x20);
            } else {
                frame.write(value);
            }
        }
        frame.write(END);
        return sizeOut == 0 ? frame.toByteArray() : Arrays.copyOf(frame.toByteArray(), sizeOut);
    }

    boolean isBetweenFrames() {
        return incoming.size() == 0;
    }

    /** Takes a byte, and gives the plain frame that it ends, right or wrong. */
    Optional<byte[]> take(int value) {
        if (sizeIn == 0 && value == ESCAPE) {
            escaped = true;
            return Optional.empty();
        }
        incoming.write(escaped ? value ^ 0x20 : value);
        escaped = false;
        if (sizeIn == 0 ? value != END && incoming.size() < LONGEST : incoming.size() < sizeIn) {
            return Optional.empty();
        }
        byte[] frame = incoming.toByteArray();
        incoming.reset();
        return Optional.of(frame);
    }

    /** The type and data of a frame, if all is as it should be. */
    Optional<byte[]> unwrap(byte[] frame) {
        int data = frame.length < 2 ? -1 : TAKEN.getOrDefault(frame[1] & 0xFF, -1);
        if (data < 0 || frame.length < data + 5 || frame[0] != START || frame[data + 4] != END) {
            return Optional.empty();
        }
        byte[] record = Arrays.copyOfRange(frame, 1, data + 2);
        short given = ByteBuffer.wrap(frame).getShort(data + 2);
        return given == crc(record) || (given == 0 && sizeIn > 0) ? Optional.of(record) : Optional.empty();
    }

    /** The polynomial x^16 + x^15 + x^2 + 1, fed with each byte's lowest bit first. */
    private static short crc(byte[] record) {
        int register = 0;
        for (byte value : record) {
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                boolean feedback = (((register >> 15) ^ (value >> bit)) & 1) == 1;
                register = ((register << 1) ^ (feedback ? 0x8005 : 0)) & 0xFFFF;
            }
        }
        return (short) (Integer.reverse(register) >>> 16);
    }
}
