package com.ergolink.api;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * How a byte is framed on a serial line, written as in {@code 8N1} or {@code 7E1}.
 *
 * @param dataBits 5 to 8
 * @param stopBits 1 or 2
 */
public record SerialFormat(int dataBits, Parity parity, int stopBits) {
    static final Pattern FORM = Pattern.compile("[5-8][NEOMS][12]", Pattern.CASE_INSENSITIVE);
    static final String CURE = "data bits (5 to 8), parity (N, E, O, M or S) and stop bits (1 or 2), such as 7E1";

    /** 8N1, which all the stock drivers use. */
    public static final SerialFormat DEFAULT = new SerialFormat(8, Parity.NONE, 1);

    /** Each is written as its first letter. */
    public enum Parity {
        NONE,
        EVEN,
        ODD,
        MARK,
        SPACE
    }

    public SerialFormat {
        if (dataBits < 5 || dataBits > 8 || stopBits < 1 || stopBits > 2) {
            throw new RefusedException("a serial format has " + CURE);
        }
    }

    /**
     * Reads a format, in upper or lower case.
     *
     * @throws RefusedException if it is malformed
     */
    public static SerialFormat parse(String text) {
        if (!FORM.matcher(text).matches()) {
            throw new RefusedException("'" + text + "' is no serial format: give " + CURE);
        }
        String letter = text.substring(1, 2).toUpperCase(Locale.ROOT);
        Parity parity = Arrays.stream(Parity.values())
                .filter(each -> each.name().startsWith(letter))
                .findFirst()
                .orElseThrow();
        return new SerialFormat(text.charAt(0) - '0', parity, text.charAt(2) - '0');
    }

    /** With the start bit, the parity bit and the stop bits. */
    public int bitsPerByte() {
        return 1 + dataBits + (parity == Parity.NONE ? 0 : 1) + stopBits;
    }

    @Override
    public String toString() {
        return dataBits + parity.name().substring(0, 1) + stopBits;
    }
}
