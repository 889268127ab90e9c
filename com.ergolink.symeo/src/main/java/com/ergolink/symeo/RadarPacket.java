package com.ergolink.symeo;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/** A record with its data, and its plain form: start, type, data, CRC, end. */
final class RadarPacket {
    static final int START = 0x7E;
    static final int END = 0x7F;

    private final RecordType type;
    private final byte[] data;

    RadarPacket(RecordType type, byte[] data) {
        if (data.length != type.dataLength()) {
            throw new IllegalArgumentException(type + " with " + data.length + " bytes of data");
        }
        this.type = type;
        this.data = data.clone();
    }

    /** Reads the plain form. Empty if its type is unknown, or its length, CRC or end byte is wrong. */
    static Optional<RadarPacket> parse(byte[] plain) {
        if (plain.length < 2) {
            return Optional.empty();
        }
        return RecordType.of(plain[1] & 0xFF)
                .filter(type -> type.length() == plain.length)
                .map(type -> new RadarPacket(type, Arrays.copyOfRange(plain, 2, 2 + type.dataLength())))
                .filter(packet -> Arrays.equals(packet.plain(), plain));
    }

    RecordType type() {
        return type;
    }

    /** The data, big-endian as the protocol has it. */
    ByteBuffer data() {
        return ByteBuffer.wrap(data).asReadOnlyBuffer();
    }

    byte[] plain() {
        ByteBuffer plain = ByteBuffer.allocate(type.length());
        plain.put((byte) START).put((byte) type.code()).put(data);
        return plain.putShort(crc()).put((byte) END).array();
    }

    /** CRC-16/ARC over type and data. */
    private short crc() {
        int crc = update(0, type.code());
        for (byte next : data) {
            crc = update(crc, next & 0xFF);
        }
        return (short) crc;
    }

    private static int update(int before, int next) {
        int crc = before ^ next;
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            crc = (crc & 1) == 0 ? crc >>> 1 : (crc >>> 1) ^ 0xA001;
        }
        return crc;
    }
}
