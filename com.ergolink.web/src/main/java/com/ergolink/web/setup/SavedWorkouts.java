package com.ergolink.web.setup;

import com.ergolink.api.RefusedException;
import com.ergolink.api.workout.ReadOptions;
import com.ergolink.api.workout.Workout;
import com.ergolink.api.workout.Workouts;
import com.ergolink.common.file.WholeFile;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The lab's own protocols, as the files that were sent, in the folder {@code workouts} beside the recordings. A file's
 * name holds the protocol's, and what 100 % means in it, so that saving replaces one file and cannot be half done.
 */
public final class SavedWorkouts {
    public static final String KEY = "saved:";

    private static final int MOST = 200;
    private static final int LARGEST = 1_000_000;
    private static final int MOST_STEPS = 5_000;
    private static final int LONGEST_FILE_NAME = 240;
    private static final Pattern EXTENSION = Pattern.compile("(?i)(.+)\\.(csv|tsv|txt|xlsx|erg|mrc|zwo|fit)");
    private static final Pattern FILE_NAME = Pattern.compile(
            "([^.].*?)(?:@ftp=(\\d+(?:\\.\\d+)?))?(?:@speed=(\\d+(?:\\.\\d+)?))?(\\.(?i:csv|tsv|txt|xlsx|erg|mrc|zwo|fit))?");
    /** What no file system minds. Windows keeps a few names for its devices. */
    private static final Pattern PLAIN =
            Pattern.compile("(?i)(?!(con|prn|aux|nul|com\\d|lpt\\d)$)[\\w(][\\w (),-]*(?<! )");

    /** A file as it was when it was read. It holds no workout if it cannot be read as one. */
    private record Read(FileTime changed, long size, Optional<Workout> workout) {}

    private final Workouts workouts;
    private final Path folder;
    private Map<Path, Read> files = Map.of();

    public SavedWorkouts(Workouts workouts, Path recordings) {
        this.workouts = workouts;
        this.folder = recordings.resolve("workouts");
    }

    /** By key. A file that a person has put there is listed too, if it can be read. */
    public synchronized Map<String, Workout> all() throws IOException {
        refresh();
        Map<String, Workout> byKey = new TreeMap<>();
        files.values().stream()
                .sorted(Comparator.comparing(Read::changed))
                .flatMap(read -> read.workout().stream())
                .forEach(workout -> byKey.put(KEY + workout.name(), workout));
        return byKey;
    }

    /** Saves a file in place of any with the same name, and returns the workout under that name. */
    public synchronized Workout save(String fileName, byte[] content, ReadOptions options) throws IOException {
        Matcher parts = EXTENSION.matcher(fileName);
        String name = (parts.matches() ? parts.group(1) : fileName).strip();
        Workout workout = read(name, fileName, content, options);
        String stored = encode(name)
                + suffix("ftp", options.ftp())
                + suffix("speed", options.referenceSpeed())
                + (parts.matches() ? "." + parts.group(2) : "");
        if (name.isEmpty() || stored.length() > LONGEST_FILE_NAME) {
            throw new RefusedException("the protocol's name is empty or too long: give it a short one");
        }
        Map<String, Workout> before = all();
        if (before.size() >= MOST && !before.containsKey(KEY + name)) {
            throw new RefusedException("at most " + MOST + " protocols can be saved: delete one first");
        }
        if (before.values().stream()
                .anyMatch(other ->
                        other.name().equalsIgnoreCase(name) && !other.name().equals(name))) {
            throw new RefusedException("a protocol of this name is saved in other capitals: choose another name");
        }
        Path file = Files.createDirectories(folder).resolve(stored);
        WholeFile.write(file, out -> out.write(content));
        for (Path old : filesOf(KEY + name)) {
            if (!Files.isSameFile(old, file)) {
                Files.delete(old);
            }
        }
        files = new HashMap<>(files);
        files.remove(file);
        return workout;
    }

    /** Tells whether there was one. */
    public synchronized boolean delete(String key) throws IOException {
        refresh();
        List<Path> named = filesOf(key);
        for (Path file : named) {
            Files.deleteIfExists(file);
        }
        return !named.isEmpty();
    }

    private List<Path> filesOf(String key) {
        return files.entrySet().stream()
                .filter(file -> file.getValue()
                        .workout()
                        .filter(workout -> key.equals(KEY + workout.name()))
                        .isPresent())
                .map(Map.Entry::getKey)
                .toList();
    }

    private void refresh() throws IOException {
        Map<Path, Read> present = new HashMap<>();
        if (Files.isDirectory(folder)) {
            try (Stream<Path> entries = Files.list(folder)) {
                for (Path file : entries.filter(entry -> Files.isRegularFile(entry, LinkOption.NOFOLLOW_LINKS))
                        .toList()) {
                    FileTime changed = Files.getLastModifiedTime(file);
                    long size = Files.size(file);
                    Read known = files.get(file);
                    boolean same = known != null && known.changed().equals(changed) && known.size() == size;
                    present.put(file, known != null && same ? known : new Read(changed, size, open(file, size)));
                }
            }
        }
        files = present;
    }

    private Optional<Workout> open(Path file, long size) throws IOException {
        Matcher parts = FILE_NAME.matcher(String.valueOf(file.getFileName()));
        if (!parts.matches() || size > LARGEST) {
            return Optional.empty();
        }
        try {
            String name = decode(parts.group(1));
            ReadOptions options = new ReadOptions(number(parts.group(2)), number(parts.group(3)));
            return Optional.of(
                    read(name, name + Objects.toString(parts.group(4), ""), Files.readAllBytes(file), options));
        } catch (RefusedException noWorkout) {
            return Optional.empty();
        }
    }

    private Workout read(String name, String fileName, byte[] content, ReadOptions options) {
        Workout read = workouts.read(fileName, content, options);
        if (content.length > LARGEST || read.steps().size() > MOST_STEPS) {
            throw new RefusedException(
                    fileName + " is too large to be saved: it may have 1 MB and " + MOST_STEPS + " steps");
        }
        return new Workout(name, Optional.empty(), read.source(), read.steps(), read.notes());
    }

    /** No dot and no slash is left, so no name leads out of the folder. */
    private static String encode(String name) {
        if (PLAIN.matcher(name).matches()) {
            return name;
        }
        StringBuilder encoded = new StringBuilder();
        for (byte unit : name.getBytes(StandardCharsets.UTF_8)) {
            boolean plain = !encoded.isEmpty() && unit > 0 && (Character.isLetterOrDigit(unit) || unit == ' ');
            encoded.append(
                    plain ? Character.toString(unit) : "%" + HexFormat.of().toHexDigits(unit));
        }
        return encoded.toString();
    }

    private static String decode(String stored) {
        return URLDecoder.decode(
                stored.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), StandardCharsets.UTF_8);
    }

    private static String suffix(String name, OptionalDouble value) {
        return value.isPresent()
                ? "@" + name + "=" + BigDecimal.valueOf(value.getAsDouble()).toPlainString()
                : "";
    }

    private static OptionalDouble number(@Nullable String digits) {
        return digits == null ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(digits));
    }
}
