package com.acme.treadmill;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of the protocol, in either direction: {@code #17 SPEED 2.00 0.50*56} and a CR. The answer repeats the
 * request's tag, and the last two digits are the sum of the bytes between # and *, modulo 100.
 */
record Telegram(int tag, String text) {
    static final int LONGEST = 32;
    private static final Pattern LINE = Pattern.compile("#((\\d\\d) ([A-Z0-9. ]+))\\*(\\d\\d)\r$");

    byte[] bytes() {
        String body = String.format(Locale.ROOT, "%02d %s", tag, text);
        return String.format(Locale.ROOT, "#%s*%02d\r", body, body.chars().sum() % 100)
                .getBytes(StandardCharsets.US_ASCII);
    }

    /** Finds frames among bytes, and passes over all else. */
    static final class Reader {
        private final StringBuilder line = new StringBuilder();

        Optional<Telegram> take(int value) {
            if (value == '#' || line.length() > LONGEST) {
                line.setLength(0);
            }
            Matcher parts = LINE.matcher(line.append((char) value));
            return value == '\r'
                            && parts.matches()
                            && parts.group(1).chars().sum() % 100 == Integer.parseInt(parts.group(4))
                    ? Optional.of(new Telegram(Integer.parseInt(parts.group(2)), parts.group(3)))
                    : Optional.empty();
        }
    }
}
