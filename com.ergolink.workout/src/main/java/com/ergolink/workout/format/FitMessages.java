package com.ergolink.workout.format;

import com.ergolink.common.text.Unreadable;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Takes a FIT file apart into its messages. */
final class FitMessages {
    private static final byte[] SIGNATURE = ".FIT".getBytes(StandardCharsets.US_ASCII);
    private static final int SHORTEST_HEADER = 12;
    private static final int CHECKSUM_BYTES = 2;
    private static final int COMPRESSED_TIME = 0x80;
    private static final int DEFINITION = 0x40;
    private static final int DEVELOPER_FIELDS = 0x20;
    private static final int STRING = 7;

    /** The fields that have a valid value, by their numbers. Numbers are read as unsigned, as all of a workout's are. */
    record FitMessage(int type, Map<Integer, Long> numbers, Map<Integer, String> texts) {
        Optional<Long> number(int field) {
            return Optional.ofNullable(numbers.get(field));
        }

        String text(int field) {
            return texts.getOrDefault(field, "");
        }
    }

    private record Field(int number, int size, int baseType) {}

    private record Layout(int type, ByteOrder order, List<Field> fields, int developerBytes) {}

    private FitMessages() {}

    static boolean recognises(byte[] content) {
        return content.length >= SHORTEST_HEADER
                && (content[0] == SHORTEST_HEADER || content[0] == SHORTEST_HEADER + CHECKSUM_BYTES)
                && Arrays.equals(content, 8, 12, SIGNATURE, 0, 4);
    }

    static void read(byte[] content, Consumer<FitMessage> reader) {
        long size = Integer.toUnsignedLong(
                ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN).getInt(4));
        long end = content[0] + size + CHECKSUM_BYTES;
        if (end > content.length || checksum(content, (int) end) != 0) {
            throw damaged();
        }
        if (recognises(Arrays.copyOfRange(content, (int) end, content.length))) {
            throw new Unreadable("several FIT files are joined in this one: export the workout alone");
        }
        ByteBuffer data = ByteBuffer.wrap(content, content[0], (int) size);
        Map<Integer, Layout> layouts = new HashMap<>();
        try {
            while (data.hasRemaining()) {
                int header = next(data);
                boolean compressed = (header & COMPRESSED_TIME) != 0;
                int slot = compressed ? (header >> 5) & 3 : header & 0x0F;
                if (!compressed && (header & DEFINITION) != 0) {
                    layouts.put(slot, layout(data, (header & DEVELOPER_FIELDS) != 0));
                } else {
                    reader.accept(
                            message(data, Optional.ofNullable(layouts.get(slot)).orElseThrow(FitMessages::damaged)));
                }
            }
        } catch (BufferUnderflowException cutShort) {
            throw damaged();
        }
    }

    /** CRC-16/ARC. Over data with its own checksum at the end, it is zero. */
    static int checksum(byte[] bytes, int length) {
        int crc = 0;
        for (int i = 0; i < length; i++) {
            crc ^= bytes[i] & 0xFF;
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc >>> 1) ^ ((crc & 1) * 0xA001);
            }
        }
        return crc;
    }

    private static Layout layout(ByteBuffer data, boolean developerFields) {
        next(data);
        ByteOrder order = next(data) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        int type = Short.toUnsignedInt(data.order(order).getShort());
        List<Field> fields = fields(data);
        return new Layout(
                type,
                order,
                fields,
                developerFields ? fields(data).stream().mapToInt(Field::size).sum() : 0);
    }

    private static List<Field> fields(ByteBuffer data) {
        List<Field> fields = new ArrayList<>();
        for (int count = next(data); count > 0; count--) {
            fields.add(new Field(next(data), next(data), next(data) & 0x1F));
        }
        return fields.stream().filter(field -> field.size() > 0).toList();
    }

    private static FitMessage message(ByteBuffer data, Layout layout) {
        FitMessage message = new FitMessage(layout.type(), new HashMap<>(), new HashMap<>());
        for (Field field : layout.fields()) {
            byte[] bytes = new byte[field.size()];
            data.get(bytes);
            if (field.baseType() == STRING) {
                message.texts().put(field.number(), new String(bytes, StandardCharsets.UTF_8).split("\0", 2)[0]);
            } else if (bytes.length <= Integer.BYTES) {
                long value = 0;
                for (int i = 0; i < bytes.length; i++) {
                    value = (value << 8)
                            | (bytes[layout.order().equals(ByteOrder.BIG_ENDIAN) ? i : bytes.length - 1 - i] & 0xFF);
                }
                // A field of all ones has no value.
                if (value != (1L << (8 * bytes.length)) - 1) {
                    message.numbers().put(field.number(), value);
                }
            }
        }
        data.get(new byte[layout.developerBytes()]);
        return message;
    }

    private static int next(ByteBuffer data) {
        return Byte.toUnsignedInt(data.get());
    }

    private static Unreadable damaged() {
        return new Unreadable("the FIT file is damaged or cut short: export the workout again");
    }
}
