package com.ergolink.export.activity;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * The framing of a FIT file: a header that gives the size of the data, then messages, each kind defined before its
 * first use, then a checksum. All is little-endian.
 */
final class FitEncoder {
    private static final int HEADER_SIZE = 14;
    private static final int PROTOCOL_1_0 = 0x10;
    private static final int PROFILE_21_00 = 2100;
    private static final int DEFINITION = 0x40;

    /** The base types in use. The highest value of each means that there is none. */
    enum Type {
        ENUM(0x00, 1, 0, 0xFF),
        UINT8(0x02, 1, 0, 0xFF),
        SINT16(0x83, 2, Short.MIN_VALUE, Short.MAX_VALUE),
        UINT16(0x84, 2, 0, 0xFFFF),
        UINT32(0x86, 4, 0, 0xFFFF_FFFFL);

        private final int code;
        private final int size;
        private final long lowest;
        private final long none;

        Type(int code, int size, long lowest, long none) {
            this.code = code;
            this.size = size;
            this.lowest = lowest;
            this.none = none;
        }
    }

    /** A field of a message, already scaled. NaN, and what its type cannot hold, is written as no value. */
    record Field(int number, Type type, double value) {}

    private final OutputStream out;

    /** The global numbers of the messages defined so far; a place here is a local number. */
    private final List<Integer> defined = new ArrayList<>();

    private long size;
    private int crc;

    FitEncoder(OutputStream out) {
        this.out = out;
    }

    void header(long dataSize) throws IOException {
        ByteBuffer header = ByteBuffer.allocate(HEADER_SIZE - 2).order(ByteOrder.LITTLE_ENDIAN);
        header.put((byte) HEADER_SIZE).put((byte) PROTOCOL_1_0).putShort((short) PROFILE_21_00);
        header.putInt((int) dataSize).put(".FIT".getBytes(StandardCharsets.US_ASCII));
        for (byte next : header.array()) {
            write(next, 1);
        }
        checksum();
    }

    /** Messages of one kind must all have the same fields. */
    void message(int global, List<Field> fields) throws IOException {
        if (!defined.contains(global)) {
            write(DEFINITION | defined.size(), 1);
            write(0, 2);
            write(global, 2);
            write(fields.size(), 1);
            for (Field field : fields) {
                write(field.number(), 1);
                write(field.type().size, 1);
                write(field.type().code, 1);
            }
            defined.add(global);
        }
        write(defined.indexOf(global), 1);
        for (Field field : fields) {
            Type type = field.type();
            boolean fits = field.value() >= type.lowest && field.value() < type.none;
            write(fits ? Math.round(field.value()) : type.none, type.size);
        }
    }

    /** Writes the CRC-16/ARC of all that went before. */
    void checksum() throws IOException {
        write(crc, 2);
    }

    long size() {
        return size;
    }

    private void write(long value, int bytes) throws IOException {
        for (int i = 0; i < bytes; i++) {
            int next = (int) (value >> (8 * i)) & 0xFF;
            out.write(next);
            crc ^= next;
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc >>> 1) ^ ((crc & 1) * 0xA001);
            }
        }
        size += bytes;
    }
}
