package com.ergolink.serial.trace;

import com.ergolink.api.PortSpec;
import com.ergolink.api.RefusedException;
import com.ergolink.common.text.PlainText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a trace file holds of one port.
 *
 * @param port as it was opened
 * @param connections what happened each time that it was open
 */
public record PortTrace(PortSpec port, List<List<TraceEntry>> connections) {
    static final String HEADER = "# ergolink trace ";
    static final int FORMAT = 1;
    private static final int LARGEST_MEGABYTES = 64;
    private static final Pattern LINE =
            Pattern.compile("(\\d{1,12})(?:\\.(\\d{1,9}))?\\s+(\\d{1,6})\\s+(\\S+)(?:\\s+(.*))?");

    /** Whether it was recorded on a line with a baud rate. */
    public boolean isSerial() {
        return connections.stream().flatMap(List::stream).anyMatch(entry -> entry.type() == TraceEntry.Type.BAUD);
    }

    /**
     * Reads a file's ports, in the order of their numbers. A last line that a kill cut short is left out.
     *
     * @throws RefusedException if it is no trace, or holds no port
     */
    public static List<PortTrace> read(Path file) {
        String text = text(file);
        Iterator<String> lines = text.lines().iterator();
        checkHeader(file, lines.hasNext() ? lines.next().strip() : "");
        Map<Integer, PortTrace> ports = new TreeMap<>();
        for (int number = 2; lines.hasNext(); number++) {
            String line = lines.next().strip();
            try {
                if (!line.isEmpty() && !line.startsWith("#")) {
                    add(line, ports);
                }
            } catch (IllegalArgumentException | RefusedException e) {
                if (lines.hasNext() || text.endsWith("\n")) {
                    throw new RefusedException(file + ", line " + number + ": " + e.getMessage(), e);
                }
            }
        }
        if (ports.isEmpty()) {
            throw new RefusedException(file + " holds no port; record it again with a device plugged in");
        }
        return List.copyOf(ports.values());
    }

    private static String text(Path file) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = Files.size(file) > LARGEST_MEGABYTES << 20 ? null : in.readNBytes(LARGEST_MEGABYTES << 20);
        } catch (NoSuchFileException e) {
            throw new RefusedException("there is no trace " + file + "; record one with --trace FILE", e);
        } catch (IOException e) {
            throw new RefusedException("the trace " + file + " cannot be read: " + e.getMessage(), e);
        }
        if (bytes == null) {
            throw new RefusedException(
                    file + " is larger than " + LARGEST_MEGABYTES + " MB; keep its first lines, and cut the rest");
        }
        return PlainText.decode(bytes, note -> {}).orElse("");
    }

    private static void checkHeader(Path file, String line) {
        if (!line.startsWith(HEADER)) {
            throw new RefusedException(file + " is no trace: its first line must be '" + HEADER + FORMAT + "'");
        }
        if (!line.equals(HEADER + FORMAT)) {
            throw new RefusedException(file + " is in a later format than " + FORMAT + "; update Ergolink");
        }
    }

    private static void add(String line, Map<Integer, PortTrace> ports) {
        Matcher fields = LINE.matcher(line);
        if (!fields.matches()) {
            throw new IllegalArgumentException("a line must be TIME PORT WORD, as in '1797857332.123456 1 < OK'");
        }
        int number = Integer.parseInt(fields.group(3));
        String word = fields.group(4);
        String rest = Objects.requireNonNullElse(fields.group(5), "");
        if (word.equals("port")) {
            ports.putIfAbsent(number, new PortTrace(PortSpec.parse(rest), new ArrayList<>()));
            return;
        }
        PortTrace trace = ports.get(number);
        if (trace == null) {
            throw new IllegalArgumentException("port " + number + " needs a 'port' line before this one");
        }
        // A word that we do not know is a later release's, and is passed over.
        for (TraceEntry.Type type : TraceEntry.Type.values()) {
            if (type.word.equals(word)) {
                trace.append(new TraceEntry(time(fields), type, ByteText.parse(rest)));
            }
        }
    }

    private static Instant time(Matcher fields) {
        String nanos = (Objects.requireNonNullElse(fields.group(2), "") + "000000000").substring(0, 9);
        return Instant.ofEpochSecond(Long.parseLong(fields.group(1)), Long.parseLong(nanos));
    }

    private void append(TraceEntry entry) {
        if (entry.type() == TraceEntry.Type.OPEN || connections.isEmpty()) {
            connections.add(new ArrayList<>());
        }
        connections.get(connections.size() - 1).add(entry);
    }
}
