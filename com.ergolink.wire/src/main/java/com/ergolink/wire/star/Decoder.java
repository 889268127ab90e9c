package com.ergolink.wire.star;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Bytes in, frames out, in bounded memory. A frame runs from the last head before a {@code *Z} to that {@code *Z}, so
 * the one after noise or a cut frame is read. A checksum that is there must be right.
 */
public final class Decoder {
    /** The longest frame that is read: four times what coscom v4 allows. */
    public static final int CAPACITY = 1024;

    private static final int CHECKSUM_LENGTH = "*Y0:00".length();
    private static final Pattern CHECKSUM = Pattern.compile("\\*Y0:\\p{XDigit}{2}");
    private static final Pattern DELIMITER = Pattern.compile("\\*(?!X)");
    private static final Pattern FIELD = Pattern.compile("([A-W])(\\d{1,4}):(.*)", Pattern.DOTALL);

    /**
     * A frame as it came.
     *
     * @param length in bytes on the wire
     */
    public record Decoded(Frame frame, boolean checksummed, int length) {}

    private final Runnable onSpoiled;
    private final byte[] buffer = new byte[CAPACITY];
    private int size;

    /** Takes what to run for each stretch of bytes that is no frame. */
    public Decoder(Runnable onSpoiled) {
        this.onSpoiled = onSpoiled;
    }

    /** Takes a byte, and gives the frame that it ends. Line ends between frames are passed over. */
    public Optional<Decoded> accept(int value) {
        if (size == 0 && (value == '\r' || value == '\n')) {
            return Optional.empty();
        }
        if (size == CAPACITY) {
            makeRoom();
        }
        buffer[size++] = (byte) value;
        if (value != 'Z' || size < 2 || buffer[size - 2] != '*') {
            return Optional.empty();
        }
        int start = lastHead();
        Optional<Decoded> decoded = start < 0 ? Optional.empty() : parse(start, size - 2);
        size = 0;
        if (start > 0) {
            onSpoiled.run();
        }
        if (decoded.isEmpty()) {
            onSpoiled.run();
        }
        return decoded;
    }

    /** The bytes of a frame that has not ended. Another decoder goes on from here once it has accepted them. */
    public byte[] pending() {
        return Arrays.copyOf(buffer, size);
    }

    private void makeRoom() {
        int head = lastHead();
        // The last byte may be the star of a head.
        int keep = head > 0 ? head : size - 1;
        System.arraycopy(buffer, keep, buffer, 0, size - keep);
        size -= keep;
        onSpoiled.run();
    }

    private int lastHead() {
        for (int i = size - 2; i >= 0; i--) {
            if (buffer[i] == '*' && "AQESDR".indexOf(buffer[i + 1]) >= 0 && !isRejectionText(i)) {
                return i;
            }
        }
        return -1;
    }

    private boolean isRejectionText(int star) {
        return buffer[star + 1] == Head.REJECTION && star + 3 < size && buffer[star + 3] == ':';
    }

    private Optional<Decoded> parse(int start, int end) {
        int trailer = end - CHECKSUM_LENGTH;
        String tail = trailer > start ? new String(buffer, trailer, CHECKSUM_LENGTH, StandardCharsets.US_ASCII) : "";
        boolean checksummed = CHECKSUM.matcher(tail).matches();
        if (checksummed && HexFormat.fromHexDigits(tail.substring(4)) != Frame.checksum(buffer, start, trailer)) {
            return Optional.empty();
        }
        int bodyEnd = checksummed ? trailer : end;
        return body(new String(buffer, start + 1, bodyEnd - start - 1, StandardCharsets.UTF_8))
                .map(frame -> new Decoded(frame, checksummed, end + 2 - start));
    }

    private static Optional<Frame> body(String text) {
        String[] elements = DELIMITER.split(text, -1);
        List<Field> fields = new ArrayList<>();
        for (int i = 1; i < elements.length; i++) {
            Matcher field = FIELD.matcher(elements[i]);
            if (!field.matches()) {
                return Optional.empty();
            }
            fields.add(new Field(field.group(1).charAt(0), Integer.parseInt(field.group(2)), unescape(field.group(3))));
        }
        String[] first = elements[0].split(":", 2);
        Optional<String> value = first.length == 2 ? Optional.of(unescape(first[1])) : Optional.empty();
        return Head.parse(first[0]).map(head -> new Frame(head, value, fields));
    }

    private static String unescape(String text) {
        return text.replace("*X", "*");
    }
}
