package com.ergolink.serial.trace;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;

/** Bytes as one word of plain text: visible ASCII as it is, and all else, the backslash too, as {@code \xHH}. */
public final class ByteText {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private ByteText() {}

    public static String of(byte[] bytes) {
        StringBuilder text = new StringBuilder();
        for (byte each : bytes) {
            if (each > ' ' && each <= '~' && each != '\\') {
                text.append((char) each);
            } else {
                text.append("\\x").append(HEX.toHexDigits(each));
            }
        }
        return text.toString();
    }

    /**
     * The reverse of {@link #of}.
     *
     * @throws IllegalArgumentException if it is no such text
     */
    public static byte[] parse(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(text.length());
        int at = 0;
        while (at < text.length()) {
            char each = text.charAt(at);
            if (text.startsWith("\\x", at) && at + 4 <= text.length()) {
                bytes.write(HexFormat.fromHexDigits(text, at + 2, at + 4));
                at += 4;
            } else if (each >= ' ' && each <= '~' && each != '\\') {
                bytes.write(each);
                at++;
            } else {
                throw new IllegalArgumentException("a byte must be visible ASCII or \\xHH");
            }
        }
        return bytes.toByteArray();
    }
}
