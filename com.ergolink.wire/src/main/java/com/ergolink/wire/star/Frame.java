package com.ergolink.wire.star;

import com.ergolink.wire.Numbers;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One message, without its checksum.
 *
 * @param value what follows the head after a colon, as in the reply to a query
 */
public record Frame(Head head, Optional<String> value, List<Field> fields) {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    public Frame {
        fields = List.copyOf(fields);
    }

    /** A request, with its inputs numbered from 0. */
    public static Frame request(Head head, List<String> inputs) {
        List<Field> fields = new ArrayList<>();
        inputs.forEach(input -> fields.add(new Field(Field.INPUT, fields.size(), input)));
        return new Frame(head, Optional.empty(), fields);
    }

    public static Frame request(Head head, String... inputs) {
        return request(head, List.of(inputs));
    }

    public Optional<String> field(char letter, int index) {
        for (Field field : fields) {
            if (field.letter() == letter && field.index() == index) {
                return Optional.of(field.value());
            }
        }
        return Optional.empty();
    }

    public Optional<String> output(int index) {
        return field(Field.OUTPUT, index);
    }

    /** The values that an event or the reply to a query carries, by the index of their variable. */
    public Map<Integer, String> variables() {
        Map<Integer, String> values = new LinkedHashMap<>();
        if (head.type() == Head.QUERY && fault().isEmpty()) {
            value.ifPresent(text -> values.put(head.index(), text));
        } else if (head.type() == Head.EVENT) {
            for (Field field : fields) {
                if (field.letter() == Field.VARIABLE) {
                    values.put(field.index(), field.value());
                }
            }
        }
        return values;
    }

    /** The error that it reports. The text of a rejection comes as {@code F1} or as {@code R1}. */
    public Optional<Fault> fault() {
        Optional<String> code = field(Field.FAULT, 0);
        if (code.isEmpty() && head.type() != Head.REJECTION) {
            return Optional.empty();
        }
        String text = field(Field.FAULT, 1).or(() -> field(Head.REJECTION, 1)).orElse("");
        return Optional.of(new Fault(Numbers.integer(code.orElse("")).orElse(Fault.UNREADABLE), text));
    }

    public byte[] encode(boolean withChecksum) {
        StringBuilder text = new StringBuilder("*").append(head);
        value.ifPresent(content -> text.append(':').append(escape(content)));
        for (Field field : fields) {
            text.append('*').append(field.letter()).append(field.index());
            text.append(':').append(escape(field.value()));
        }
        if (withChecksum) {
            byte[] covered = text.toString().getBytes(StandardCharsets.UTF_8);
            text.append("*Y0:").append(HEX.toHexDigits((byte) checksum(covered, 0, covered.length)));
        }
        return text.append("*Z").toString().getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public String toString() {
        return new String(encode(false), StandardCharsets.UTF_8);
    }

    /** The sum of the bytes ahead of {@code *Y0:}. The documents' prose includes those four; their samples do not. */
    static int checksum(byte[] bytes, int from, int to) {
        int sum = 0;
        for (int i = from; i < to; i++) {
            sum += bytes[i];
        }
        return sum & 0xFF;
    }

    private static String escape(String text) {
        return text.replace("*", "*X");
    }
}
