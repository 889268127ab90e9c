package com.ergolink.sim.star;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A request as a device reads it: all that came up to {@code *Z}, with whatever lay in its buffer before.
 *
 * @param head as it was spelled, such as {@code A5s0d0}
 */
record Inquiry(String head, char type, int index, int service, List<String> inputs) {
    private static final Pattern FORM =
            Pattern.compile("\\*(([AQSD])(\\d{1,3})(?:s(\\d{1,3}))?(?:d0)?)((?:\\*I\\d:(?:[^*]|\\*X)*+)*+)");
    private static final Pattern INPUT = Pattern.compile("\\*I(\\d):((?:[^*]|\\*X)*+)");
    private static final int CHECKSUM_LENGTH = "*Y0:00".length();

    /** Collects bytes, each as one character, until {@code *Z}. */
    static final class Buffer {
        private static final int CAPACITY = 512;
        private final StringBuilder text = new StringBuilder();

        Optional<String> take(int value) {
            int length = text.length();
            if (value == 'Z' && length > 0 && text.charAt(length - 1) == '*') {
                String message = text.substring(0, length - 1);
                text.setLength(0);
                return Optional.of(message);
            }
            text.delete(0, length == CAPACITY ? 1 : 0).append((char) value);
            return Optional.empty();
        }
    }

    /** The message without its checksum; empty if that is wrong or missing. */
    static Optional<String> verified(String message) {
        String body = message.substring(0, Math.max(0, message.length() - CHECKSUM_LENGTH));
        return Optional.of(body).filter(text -> withChecksum(text).equals(message));
    }

    static String withChecksum(String body) {
        return body + "*Y0:"
                + HexFormat.of().withUpperCase().toHexDigits((byte) body.chars().sum());
    }

    static Optional<Inquiry> parse(String body) {
        Matcher parts = FORM.matcher(body);
        if (!parts.matches()) {
            return Optional.empty();
        }
        List<String> inputs = new ArrayList<>();
        for (Matcher input = INPUT.matcher(parts.group(5)); input.find(); ) {
            if (Integer.parseInt(input.group(1)) != inputs.size()) {
                return Optional.empty();
            }
            inputs.add(input.group(2).replace("*X", "*"));
        }
        return Optional.of(new Inquiry(
                parts.group(1),
                parts.group(2).charAt(0),
                Integer.parseInt(parts.group(3)),
                parts.group(4) == null ? 0 : Integer.parseInt(parts.group(4)),
                inputs));
    }

    String text(int input) {
        if (input >= inputs.size()) {
            throw new Refusal(Refusal.BAD_PARAMETER, "Missing parameter");
        }
        return inputs.get(input);
    }

    /** Any number with two decimals at most. */
    double number(int input) {
        if (!text(input).matches("-?\\d{1,7}(\\.\\d{1,2})?")) {
            throw new Refusal(Refusal.BAD_PARAMETER, "Invalid parameter");
        }
        return Double.parseDouble(text(input));
    }

    /** A number in a range, and without a minus sign unless the range has one. */
    double number(int input, double least, double most) {
        double value = number(input);
        if (value < least || value > most || (least >= 0 && text(input).startsWith("-"))) {
            throw new Refusal(Refusal.BAD_PARAMETER, "Parameter out of range");
        }
        return value;
    }

    int integer(int input, int least, int most) {
        if (text(input).contains(".")) {
            throw new Refusal(Refusal.BAD_PARAMETER, "Invalid parameter");
        }
        return (int) number(input, least, most);
    }

    /** For the journal, under the name that the document gives it. */
    String as(String name) {
        return (name + " " + String.join(" ", inputs)).strip();
    }
}
