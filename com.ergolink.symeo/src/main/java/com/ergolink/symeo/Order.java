package com.ergolink.symeo;

import com.ergolink.api.Effect;
import com.ergolink.api.Operation;
import com.ergolink.api.RefusedException;
import com.ergolink.wire.Arguments;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What can be sent to a station: the operations, and the fields of their records. */
enum Order {
    GET_PARAMETER("GetParameter", RecordType.PARAMETER_REQUEST, "Reads a parameter: 1, 11, 12 or 13 are documented"),
    SWITCH_RELAYS("SwitchRelays", RecordType.RELAYS, "Sets the selected relays; bit n is relay n, from 1 to 7"),
    SEND_USER_DATA("SendUserData", RecordType.USER_DATA, "Passes up to 8 bytes on by radio, padded with zeros"),
    START_SELF_SURVEY("StartSelfSurvey", RecordType.SELF_SURVEY, "Has a cell's transponders measure each other"),
    SET_CELL_MEASUREMENTS(
            "SetCellMeasurements",
            RecordType.CELL_MEASUREMENTS,
            "Chooses three cells to measure with, and one to scan for; cell 0 is none");

    private static final Pattern USER_DATA = Pattern.compile("(?:0[xX])?((?:\\p{XDigit}{2}){1,8})");

    /** A number in a record, so many bytes wide; or with a width of 0 the user's bytes. */
    private record Field(String name, int width, int max) {}

    private final String title;
    private final RecordType type;
    private final String description;

    Order(String title, RecordType type, String description) {
        this.title = title;
        this.type = type;
        this.description = description;
    }

    /** The flags that end two of the records are not among these, and stay zero. */
    private List<Field> fields() {
        Field address = new Field("address", 2, 0xFFFF);
        return switch (this) {
            case GET_PARAMETER -> List.of(new Field("index", 2, 0xFFFF));
            case SWITCH_RELAYS ->
                List.of(address, new Field("select (mask)", 1, 0xFF), new Field("set (mask)", 1, 0xFF));
            case SEND_USER_DATA -> List.of(address, new Field("data (hex)", 0, 0));
            case START_SELF_SURVEY -> List.of(address, new Field("measurements", 2, 0xFFFF));
            case SET_CELL_MEASUREMENTS ->
                Stream.of("1", "2", "3", "to scan")
                        .flatMap(which -> Stream.of(
                                new Field("cell " + which, 2, 1022),
                                new Field("FSK channel " + which, 1, 0xFF),
                                new Field("antennas " + which + " (mask)", 1, 0x0F)))
                        .toList();
        };
    }

    static Order of(Operation operation) {
        return Arrays.stream(values())
                .filter(order -> order.title.equals(operation.name()))
                .findFirst()
                .orElseThrow();
    }

    Operation operation() {
        return new Operation(
                title,
                List.of("0x" + HexFormat.of().toHexDigits((byte) type.code())),
                description,
                fields().stream().map(Field::name).toList(),
                this == GET_PARAMETER ? Effect.QUERY : Effect.SETTING);
    }

    RadarPacket packet(List<String> arguments) {
        Arguments.requireAll(operation(), arguments);
        ByteBuffer data = ByteBuffer.allocate(type.dataLength());
        Iterator<String> given = arguments.iterator();
        for (Field field : fields()) {
            String text = given.next();
            switch (field.width()) {
                case 0 -> data.put(userData(text));
                case 1 -> data.put((byte) Arguments.integer(field.name(), text, 0, field.max()));
                default -> data.putShort((short) Arguments.integer(field.name(), text, 0, field.max()));
            }
        }
        return new RadarPacket(type, data.array());
    }

    private static byte[] userData(String text) {
        Matcher hex = USER_DATA.matcher(text);
        if (!hex.matches()) {
            throw new RefusedException("data is '" + text + "': give 1 to 8 bytes in hex, such as 0102FF");
        }
        return HexFormat.of().parseHex(hex.group(1));
    }
}
