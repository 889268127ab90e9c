package com.ergolink.symeo;

import java.nio.ByteBuffer;
import java.util.HexFormat;

/** An LPR address: the station in the top 5 bits, the group in the next 10, and 1 in the lowest for a base station. */
record StationAddress(int bits) {
    static StationAddress read(ByteBuffer data) {
        return new StationAddress(Short.toUnsignedInt(data.getShort()));
    }

    static StationAddress transponder(int station, int group) {
        return new StationAddress(station << 11 | (group & 0x3FF) << 1);
    }

    /** The measured pair, as a sample's source names it. */
    String to(StationAddress transponder) {
        return this + "-" + transponder;
    }

    /** As operations take it. */
    @Override
    public String toString() {
        return "0x" + HexFormat.of().withUpperCase().toHexDigits((short) bits);
    }
}
