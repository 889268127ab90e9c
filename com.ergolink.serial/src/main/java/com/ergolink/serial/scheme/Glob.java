package com.ergolink.serial.scheme;

import com.ergolink.api.RefusedException;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** A pattern of serial ports, such as {@code /dev/serial/by-id/usb-FTDI*} or {@code COM?}. */
final class Glob {
    private static final Pattern WILDCARD = Pattern.compile("[*?\\[]");

    private final String pattern;
    private final PathMatcher matcher;
    private final SerialLibrary library;

    /**
     * Looks for nothing yet.
     *
     * @throws RefusedException if the pattern is malformed
     */
    Glob(String pattern, SerialLibrary library) {
        this.pattern = pattern;
        this.library = library;
        try {
            matcher = FileSystems.getDefault().getPathMatcher("glob:" + pattern);
        } catch (IllegalArgumentException e) {
            throw new RefusedException(
                    "port " + pattern + ": a pattern takes *, ? and [0-9], with its brackets closed", e);
        }
    }

    static boolean isPattern(String address) {
        return WILDCARD.matcher(address).find();
    }

    /** The ports that match now, sorted. A link that leads nowhere is no match. */
    List<String> matches() {
        if (SerialEndpoint.isWindows()) {
            return listedMatches();
        }
        Path whole = Path.of(pattern);
        List<Path> found = List.of(Objects.requireNonNullElse(whole.getRoot(), Path.of("")));
        for (Path part : whole) {
            found = found.stream()
                    .flatMap(folder -> children(folder, part.toString()).stream())
                    .toList();
        }
        return found.stream()
                .filter(path -> Files.exists(path) && !Files.isDirectory(path) && !Files.isRegularFile(path))
                .map(Path::toString)
                .sorted()
                .toList();
    }

    private List<String> listedMatches() {
        try {
            return library.systemPorts().stream()
                    .filter(name -> matcher.matches(Path.of(name)))
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    private static List<Path> children(Path folder, String name) {
        if (!isPattern(name)) {
            return List.of(folder.resolve(name));
        }
        List<Path> children = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, name)) {
            entries.forEach(children::add);
        } catch (IOException | DirectoryIteratorException ignored) {
            // A folder such as /dev/serial exists only while an adapter is plugged in.
        }
        return children;
    }
}
