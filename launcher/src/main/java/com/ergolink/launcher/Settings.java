package com.ergolink.launcher;

import com.ergolink.api.RefusedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/**
 * A folder of settings, checked. A typo in a file's name, a key or a value would leave a safety limit at its default,
 * so each is refused. Only the subfolder {@code vendor} may hold settings of bundles that are not there yet.
 */
final class Settings {
    private static final Pattern BACKUP = Pattern.compile("[.#].*|.*(~|\\.(bak|old|orig|swp|example))");
    private static final Pattern MEANT_AS_SETTINGS = Pattern.compile(".*(ergolink|\\.cfg\\b|\\.conf(ig)?$|\\.ini$).*");

    private final Map<String, Map<String, Object>> byPid = new TreeMap<>();
    private final List<SettingsFile> unchecked = new ArrayList<>();

    private final Map<String, SettingsFile> files = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final List<String> notices = new ArrayList<>();

    private Settings() {}

    /**
     * Reads a folder.
     *
     * @param jars the bundles that define settings; they are opened only if something is set
     */
    static Settings read(Path folder, Supplier<List<Path>> jars) {
        if (!Files.isDirectory(folder)) {
            throw new RefusedException("there is no settings folder " + folder + ": check --conf and ERGOLINK_CONF");
        }
        Settings settings = new Settings();
        try {
            List<SettingsFile> own = settings.filesIn(folder);
            List<SettingsFile> vendors = settings.filesIn(folder.resolve("vendor"));
            if (!own.isEmpty() || !vendors.isEmpty()) {
                Metatypes known = Metatypes.of(jars.get());
                own.forEach(file -> settings.addOwn(file, known));
                vendors.forEach(file -> settings.addVendors(file, known));
            }
        } catch (IOException e) {
            throw new RefusedException("cannot read the settings in " + folder + ": " + e, e);
        }
        return settings;
    }

    /** Those that set something. */
    private List<SettingsFile> filesIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.list(folder)) {
            return paths.sorted()
                    .filter(Settings::holdsSettings)
                    .map(SettingsFile::read)
                    .filter(this::setsSomething)
                    .toList();
        }
    }

    /** An editor that failed to save leaves an empty file, and its owner believes that their limits hold. */
    private boolean setsSomething(SettingsFile file) {
        if (file.lines().isEmpty()) {
            files.putIfAbsent(file.pid(), file);
            boolean limits = file.pid().equalsIgnoreCase("com.ergolink.lab");
            notices.add(file.path() + " sets nothing, so the default " + (limits ? "limits" : "settings") + " apply");
        }
        return !file.lines().isEmpty();
    }

    private static boolean holdsSettings(Path path) {
        String name = path.getFileName().toString().toLowerCase(Locale.ROOT);
        if (BACKUP.matcher(name).matches()) {
            return false;
        }
        if (name.endsWith(".cfg")) {
            return true;
        }
        if (MEANT_AS_SETTINGS.matcher(name).matches() && !name.matches(".*\\.(pem|crt|key|md)")) {
            throw new RefusedException(
                    path + " would not be read: end its name in .cfg, or move it out of this folder");
        }
        return false;
    }

    private void addOwn(SettingsFile file, Metatypes known) {
        String pid = known.pids().stream()
                .filter(file.pid()::equalsIgnoreCase)
                .findFirst()
                .orElse(file.pid());
        List<Attribute> attributes = known.attributes(pid)
                .orElseThrow(() -> file.lines()
                        .get(0)
                        .refuse("no bundle has settings named " + pid + ": name the file after one of "
                                + String.join(", ", known.pids()) + ", or put a vendor's in the subfolder vendor"));
        add(pid, file, convert(file, attributes));
    }

    private void addVendors(SettingsFile file, Metatypes known) {
        if (known.pids().stream().anyMatch(file.pid()::equalsIgnoreCase)) {
            addOwn(file, known);
            return;
        }
        Map<String, Object> values = new HashMap<>();
        file.lines().forEach(line -> values.put(line.key(), line.value()));
        add(file.pid(), file, values);
        unchecked.add(file);
    }

    private void add(String pid, SettingsFile file, Map<String, Object> values) {
        files.put(pid, file);
        if (byPid.put(pid, values) != null) {
            throw new RefusedException(file.path() + ": another file sets " + pid + " too: keep one of them");
        }
    }

    private static Map<String, Object> convert(SettingsFile file, List<Attribute> attributes) {
        Map<String, Object> values = new HashMap<>();
        for (SettingsFile.Line line : file.lines()) {
            Attribute attribute = attributeOf(line, attributes);
            values.put(attribute.key(), attribute.convert(line));
        }
        return values;
    }

    private static Attribute attributeOf(SettingsFile.Line line, List<Attribute> attributes) {
        return attributes.stream()
                .filter(candidate -> candidate.key().equalsIgnoreCase(line.key()))
                .findFirst()
                .orElseThrow(() -> line.refuse("there is no setting '" + line.key() + "': use "
                        + attributes.stream().map(Attribute::key).sorted().collect(Collectors.joining(", "))));
    }

    /** Refuses a change that the next start would refuse. */
    static void check(SettingsFile.Line change, List<Attribute> attributes) {
        Attribute attribute = attributeOf(change, attributes);
        if (!change.value().isEmpty()) {
            attribute.convert(change);
        }
    }

    /** What is allowed, but may not be what the user meant. */
    List<String> notices() {
        return notices;
    }

    Optional<Path> fileOf(String pid) {
        return Optional.ofNullable(files.get(pid)).map(SettingsFile::path);
    }

    /** A PID's values as they are written, under their keys as the bundle spells them. */
    Map<String, String> written(String pid) {
        Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        byPid.getOrDefault(pid, Map.of()).keySet().forEach(key -> values.put(key, ""));
        Optional.ofNullable(files.get(pid))
                .ifPresent(file -> file.lines().forEach(line -> values.put(line.key(), line.value())));
        return values;
    }

    Map<String, Map<String, Object>> byPid() {
        return byPid;
    }

    void applyTo(ConfigurationAdmin admin) throws IOException {
        for (Map.Entry<String, Map<String, Object>> entry : byPid.entrySet()) {
            apply(admin, entry.getKey(), entry.getValue());
        }
    }

    static void apply(ConfigurationAdmin admin, String pid, Map<String, Object> values) throws IOException {
        configuration(admin, pid).update(FrameworkUtil.asDictionary(values));
    }

    /**
     * Checks a vendor's settings against a bundle that has just been installed, and gives them their types before it
     * starts. Faulty ones are withdrawn: a test may be running by now, so the process cannot refuse them by ending.
     */
    void checkAgainst(Bundle bundle, ConfigurationAdmin admin, Consumer<String> errors) throws IOException {
        if (unchecked.isEmpty()) {
            return;
        }
        Metatypes defined = Metatypes.of(bundle);
        for (SettingsFile file : unchecked) {
            Optional<List<Attribute>> attributes = defined.attributes(file.pid());
            if (attributes.isPresent()) {
                Configuration configuration = configuration(admin, file.pid());
                try {
                    configuration.updateIfDifferent(FrameworkUtil.asDictionary(convert(file, attributes.get())));
                } catch (RefusedException e) {
                    configuration.delete();
                    errors.accept(e.getMessage() + "; nothing in this file is in force");
                }
            }
        }
    }

    private static Configuration configuration(ConfigurationAdmin admin, String pid) throws IOException {
        int tilde = pid.indexOf('~');
        return tilde < 0
                ? admin.getConfiguration(pid, "?")
                : admin.getFactoryConfiguration(pid.substring(0, tilde), pid.substring(tilde + 1), "?");
    }
}
