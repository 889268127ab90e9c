package com.ergolink.launcher;

import com.ergolink.api.RefusedException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The lines of one {@code .cfg} file, however its editor saved them.
 *
 * @param pid its name without the extension
 */
record SettingsFile(Path path, String pid, List<Line> lines) {
    private static final int MAX_BYTES = 1_000_000;
    private static final Pattern ASSIGNMENT = Pattern.compile("([\\p{L}\\p{N}_.-]+)\\s*[=:](.*)");
    private static final Pattern ONE_LINE = Pattern.compile("[^\\p{Cc}\\v]{1,10000}");
    private static final Pattern QUOTED = Pattern.compile("([\"'])(.*?)\\1(\\s+[#;].*)?");

    /** One {@code key = value}, and where it stands. Its number is 0 until it is saved. */
    record Line(Path file, int number, String key, String value) {
        RefusedException refuse(String reason) {
            return new RefusedException(number > 0 ? file + ":" + number + ": " + reason : reason);
        }
    }

    static SettingsFile read(Path path) {
        List<Line> lines = new ArrayList<>();
        Map<String, Line> seen = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        int number = 0;
        for (String raw : decode(bytesOf(path)).lines().toList()) {
            number++;
            // Web pages and word processors leave no-break spaces, and joined files leave byte-order marks.
            String text = raw.replaceAll("[\\h\\uFEFF]", " ").strip();
            if (text.isEmpty() || "#!;".indexOf(text.charAt(0)) >= 0) {
                continue;
            }
            Matcher assignment = ASSIGNMENT.matcher(text);
            if (!assignment.matches()) {
                throw new RefusedException(
                        path + ":" + number + ": write a setting as key = value, and start a comment with #");
            }
            Line line = new Line(path, number, assignment.group(1), bare(assignment.group(2)));
            Line earlier = seen.put(line.key(), line);
            if (earlier != null) {
                throw line.refuse(line.key() + " is set on line " + earlier.number() + " too: keep one of them");
            }
            lines.add(line);
        }
        String name = path.getFileName().toString();
        return new SettingsFile(path, name.substring(0, name.lastIndexOf('.')), lines);
    }

    /** Sets keys, or removes those with an empty value, all at once. Other lines and comments stay where they are. */
    static void change(Path path, Map<String, String> changes) throws IOException {
        boolean exists = Files.exists(path);
        List<String> text =
                new ArrayList<>(exists ? decode(bytesOf(path)).lines().toList() : List.of());
        Map<String, String> left = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        changes.forEach((key, value) ->
                left.put(key, value.replaceAll("[\\h\\uFEFF]", " ").strip()));
        List<Line> before = new ArrayList<>(exists ? read(path).lines() : List.of());
        Collections.reverse(before);
        for (Line line : before) {
            String value = left.remove(line.key());
            if (value != null && value.isEmpty()) {
                text.remove(line.number() - 1);
            } else if (value != null) {
                text.set(line.number() - 1, assignment(line.key(), value));
            }
        }
        left.values().removeIf(String::isEmpty);
        left.forEach((key, value) -> text.add(assignment(key, value)));
        if (text.isEmpty()) {
            Files.deleteIfExists(path);
        } else {
            replace(exists ? path.toRealPath() : path, text);
        }
    }

    private static String assignment(String key, String value) {
        return Stream.of(value, '"' + value + '"', "'" + value + "'")
                .filter(written ->
                        ONE_LINE.matcher(value).matches() && bare(written).equals(value))
                .map(written -> key + " = " + written)
                .findFirst()
                .orElseThrow(() -> new RefusedException(
                        key + " must be one line of at most 10,000 characters, with no # or ; after a quotation mark"));
    }

    private static void replace(Path path, List<String> text) throws IOException {
        // A name that starts with a dot is never read as settings.
        Path draft = path.resolveSibling(
                "." + path.getFileName() + "." + ProcessHandle.current().pid());
        try {
            Files.write(
                    draft,
                    text,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.TRUNCATE_EXISTING,
                    StandardOpenOption.SYNC);
            Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static String bare(String value) {
        Matcher quoted = QUOTED.matcher(value.strip());
        return quoted.matches()
                ? quoted.group(2)
                : value.replaceFirst("\\s#.*", "").strip();
    }

    private static byte[] bytesOf(Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new RefusedException(path + ": a settings file has at most 1 MB; is this the right file?");
            }
            return bytes;
        } catch (IOException e) {
            throw new RefusedException(path + ": cannot be read; check that it is a file and you may read it", e);
        }
    }

    private static String decode(byte[] bytes) {
        if (bytes.length >= 2 && (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF))) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        if (bytes.length >= 2 && (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE))) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException legacy) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
