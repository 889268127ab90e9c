package com.ergolink.common.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Text as it comes out of people's files. */
public final class PlainText {
    private static final int LONGEST_QUOTE = 40;
    private static final int LONGEST_NORMALISED = 1_000;
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern BLANKS = Pattern.compile("[\\p{Cc}\\p{Z}]+");

    private static final Pattern FILLER = Pattern.compile("[\\s()\\[\\]{}_.,·⋅*^'\"-]+");

    private PlainText() {}

    /** Decodes by the byte-order mark or the zero bytes; otherwise as UTF-8, and failing that as Windows-1252. Empty if the bytes are no text. */
    public static Optional<String> decode(byte[] bytes, Consumer<String> notes) {
        Optional<Charset> wide = wideCharset(bytes);
        String text;
        try {
            text = wide.orElse(StandardCharsets.UTF_8)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            if (wide.isPresent()) {
                return Optional.empty();
            }
            notes.accept(
                    "the file is not UTF-8, and was read as Windows-1252: if a label looks wrong, save it as UTF-8");
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        if (text.indexOf('\0') >= 0) {
            return Optional.empty();
        }
        // DOS programs end a file with Ctrl-Z.
        return Optional.of(text.replace("\uFEFF", "").replace("\u001A", ""));
    }

    private static Optional<Charset> wideCharset(byte[] bytes) {
        if (bytes.length < 4) {
            return Optional.empty();
        }
        int head = ByteBuffer.wrap(bytes).getInt();
        if (head == 0xFFFE0000 || (head & 0x00FFFFFF) == 0) {
            return Optional.of(Charset.forName("UTF-32LE"));
        }
        if (head >>> 16 == 0) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        if (head >>> 16 == 0xFFFE || bytes[1] == 0) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return head >>> 16 == 0xFEFF || bytes[0] == 0 ? Optional.of(StandardCharsets.UTF_16BE) : Optional.empty();
    }

    /** On one line, with single plain blanks, and with nothing that a terminal would obey. */
    public static String plain(String text) {
        String visible = INVISIBLE.matcher(text).replaceAll("");
        return normalised(BLANKS.matcher(visible).replaceAll(" ").strip(), Normalizer.Form.NFC);
    }

    /** For comparing: plain, in lower case, and with typographic forms such as … and − spelled in ASCII. */
    public static String folded(String text) {
        return normalised(plain(text), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('−', '-');
    }

    /** A name or unit without what varies from one writer to the next: folded, and less blanks, dots and brackets. */
    public static String bare(String text) {
        return FILLER.matcher(folded(text)).replaceAll("");
    }

    /** Sorting a run of accents takes quadratic time, and a text beyond the limit is of no use anyway. */
    private static String normalised(String text, Normalizer.Form form) {
        return text.length() > LONGEST_NORMALISED ? text : Normalizer.normalize(text, form);
    }

    /** For a message. */
    public static String quoted(String text) {
        String plain = plain(text);
        return "'" + (plain.length() > LONGEST_QUOTE ? plain.substring(0, LONGEST_QUOTE) + "…" : plain) + "'";
    }
}
