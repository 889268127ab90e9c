package com.ergolink.launcher;

import com.ergolink.api.RefusedException;
import com.ergolink.api.launch.SavedSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.framework.Bundle;
import org.osgi.service.cm.ConfigurationAdmin;

/**
 * The settings in force, and the saving of changes to them. Where the installation cannot be written, changes go to a
 * folder of the user's, whose keys then count before the installation's.
 */
final class SettingsFolder implements SavedSettings {
    private final Path folder;
    private final Optional<Path> users;
    private final List<Path> jars;
    private final ConfigurationAdmin admin;
    private final Consumer<String> notices;
    private final Settings atStart;

    /** @param users the folder that takes the changes, if it is another */
    SettingsFolder(
            Path folder, Optional<Path> users, List<Path> jars, ConfigurationAdmin admin, Consumer<String> notices)
            throws IOException {
        this.folder = folder;
        this.users = users;
        this.jars = jars;
        this.admin = admin;
        this.notices = notices;
        atStart = Settings.read(folder, () -> jars);
        atStart.notices().forEach(notices);
        atStart.applyTo(admin);
        Optional<Settings> own = usersSettings();
        if (own.isPresent()) {
            for (String pid : own.get().byPid().keySet()) {
                apply(pid);
                atStart.fileOf(pid)
                        .ifPresent(file -> notices.accept(
                                "what is set in " + own.get().fileOf(pid).orElseThrow() + " counts before " + file));
            }
        }
    }

    private Optional<Settings> usersSettings() {
        return users.filter(Files::isDirectory).map(own -> Settings.read(own, () -> jars));
    }

    private void apply(String pid) throws IOException {
        Map<String, Object> values = new LinkedHashMap<>();
        layers().forEach(layer -> values.putAll(layer.byPid().getOrDefault(pid, Map.of())));
        Settings.apply(admin, pid, values);
    }

    private List<Settings> layers() {
        Settings base = Settings.read(folder, () -> jars);
        return usersSettings().map(own -> List.of(base, own)).orElse(List.of(base));
    }

    /** See {@link Settings#checkAgainst}. */
    void checkAgainst(Bundle vendors) {
        try {
            atStart.checkAgainst(vendors, admin, notices);
        } catch (IOException e) {
            notices.accept("cannot check the settings of " + vendors.getSymbolicName() + ": " + Platform.describe(e));
        }
    }

    @Override
    public synchronized Map<String, String> read(String pid) {
        Map<String, String> values = new LinkedHashMap<>();
        layers().forEach(layer -> values.putAll(layer.written(pid)));
        return values;
    }

    @Override
    public synchronized void save(String pid, Map<String, String> changes) throws IOException {
        List<Attribute> attributes = Metatypes.of(jars)
                .attributes(pid)
                .filter(known -> !pid.contains("~"))
                .orElseThrow(() -> new RefusedException("no bundle has settings named " + pid));
        List<Settings> layers = layers();
        Path target = folder();
        Optional<Settings> written = users.isPresent() ? usersSettings() : Optional.of(layers.get(0));
        Path path = written.flatMap(settings -> settings.fileOf(pid)).orElse(target.resolve(pid + ".cfg"));
        changes.forEach((key, value) -> Settings.check(new SettingsFile.Line(path, 0, key, value.strip()), attributes));
        SettingsFile.change(path, changes);
        apply(pid);
    }

    @Override
    public Path folder() throws IOException {
        Path target = users.isPresent() ? Files.createDirectories(users.get()) : folder;
        if (!Files.isWritable(target)) {
            throw new IOException("cannot save the settings: the folder " + target + " is read-only");
        }
        return target;
    }
}
