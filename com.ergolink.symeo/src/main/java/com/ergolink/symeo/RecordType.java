package com.ergolink.symeo;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The eleven records of Binary XP, with their length from start byte to end byte, before stuffing. */
enum RecordType {
    DISTANCE(0x00, 21),
    USER_DATA(0x01, 15),
    SEND_REQUEST(0x02, 5),
    RELAYS(0x03, 9),
    SIX_CHANNELS(0x04, 89),
    CELL_COORDINATES(0x05, 27),
    SELF_SURVEY(0x06, 11),
    CELL_INFORMATION(0x07, 13),
    CELL_MEASUREMENTS(0x08, 21),
    PARAMETER_REQUEST(0x09, 8),
    PARAMETER_ANSWER(0x10, 12);

    static final int LONGEST = 89;

    /** Start, type, two bytes of CRC, and end. */
    private static final int OVERHEAD = 5;

    private static final Map<Integer, RecordType> BY_CODE =
            Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(RecordType::code, type -> type));

    private final int code;
    private final int length;

    RecordType(int code, int length) {
        this.code = code;
        this.length = length;
    }

    static Optional<RecordType> of(int code) {
        return Optional.ofNullable(BY_CODE.get(code));
    }

    int code() {
        return code;
    }

    int length() {
        return length;
    }

    int dataLength() {
        return length - OVERHEAD;
    }
}
