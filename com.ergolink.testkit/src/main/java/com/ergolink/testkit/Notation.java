package com.ergolink.testkit;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Bytes as a script has them: UTF-8 text, control characters by name ({@code <SOH>}), and hex ({@code <7E 02>}). */
final class Notation {
    private static final List<String> CONTROLS = List.of(
            ("NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC "
                            + "FS GS RS US SP")
                    .split(" "));
    private static final Pattern BRACKET = Pattern.compile("<([^<>]+)>");
    private static final Pattern HEX = Pattern.compile("\\p{XDigit}{2}( \\p{XDigit}{2})*");

    private Notation() {}

    static byte[] parse(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Matcher bracket = BRACKET.matcher(text);
        int done = 0;
        while (bracket.find()) {
            bytes.writeBytes(text.substring(done, bracket.start()).getBytes(StandardCharsets.UTF_8));
            String inside = bracket.group(1);
            // Hex goes first, so <FF> is 255 and not the form feed.
            if (HEX.matcher(inside).matches()) {
                bytes.writeBytes(HexFormat.ofDelimiter(" ").parseHex(inside));
            } else if (CONTROLS.contains(inside)) {
                bytes.write(CONTROLS.indexOf(inside));
            } else {
                bytes.writeBytes(bracket.group().getBytes(StandardCharsets.UTF_8));
            }
            done = bracket.end();
        }
        bytes.writeBytes(text.substring(done).getBytes(StandardCharsets.UTF_8));
        return bytes.toByteArray();
    }

    static String show(byte[] bytes) {
        StringBuilder text = new StringBuilder();
        for (byte each : bytes) {
            if (each >= ' ' && each <= '~' && each != '<') {
                text.append((char) each);
            } else if (each >= 0 && each < ' ' && each != '\f') {
                text.append('<').append(CONTROLS.get(each)).append('>');
            } else {
                text.append(String.format(Locale.ROOT, "<%02X>", each));
            }
        }
        return text.toString();
    }
}
