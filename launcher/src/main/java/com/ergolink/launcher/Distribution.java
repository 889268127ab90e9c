package com.ergolink.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import org.osgi.framework.Constants;

/** An unpacked distribution: the bundles that the build has resolved, and what each needs. It is only ever read. */
final class Distribution {
    /** Libraries outlast the drivers that vendors add, and those outlast the ports. */
    static final int VENDORS_LEVEL = 2;

    private static final String BNDRUN = "ergolink.bndrun";

    record Jar(Path path, String symbolicName, int startLevel, Needs needs) {}

    private final Path home;
    private final List<String> required = new ArrayList<>();
    private final List<Path> ownJars = new ArrayList<>();
    private final Map<String, List<Jar>> byOffer = new HashMap<>();

    private Distribution(Path home) throws IOException {
        this.home = home;
        instruction("-runrequires").forEach(clause -> required.add(clause.get("id")));
        Set<String> resolved = new HashSet<>();
        instruction("-runbundles").forEach(clause -> resolved.add(clause.name()));
        List<Path> paths = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(home.resolve("bundles"))) {
            files.forEach(paths::add);
        }
        Collections.sort(paths);
        for (Path path : paths) {
            if (path.toString().endsWith(".jar")) {
                add(path, resolved);
            }
        }
        if (!resolved.isEmpty()) {
            throw new IOException(
                    home.resolve("bundles") + " lacks " + String.join(", ", resolved) + ": unpack the archive again");
        }
    }

    static Distribution at(Path home) throws IOException {
        if (!Files.isRegularFile(home.resolve("bundles").resolve(BNDRUN))) {
            throw new IOException(home + " is no Ergolink distribution: name the folder that holds bin and bundles");
        }
        return new Distribution(home.toAbsolutePath().normalize());
    }

    private List<Clause> instruction(String name) throws IOException {
        Properties instructions = new Properties();
        try (InputStream in = Files.newInputStream(home.resolve("bundles").resolve(BNDRUN))) {
            instructions.load(in);
        }
        return Clause.parse(instructions.getProperty(name));
    }

    private void add(Path path, Set<String> unseen) throws IOException {
        Attributes headers = headers(path);
        for (Clause name : Clause.parse(headers.getValue(Constants.BUNDLE_SYMBOLICNAME))) {
            if (unseen.remove(name.name())) {
                int place = required.indexOf(name.name());
                int level = place > 0 ? VENDORS_LEVEL + place : 1;
                Jar jar = new Jar(path, name.name(), level, Needs.of(headers::getValue));
                for (String offer : jar.needs().offers()) {
                    byOffer.computeIfAbsent(offer, any -> new ArrayList<>()).add(jar);
                }
                if (name.name().startsWith("com.ergolink.")) {
                    ownJars.add(path);
                }
            }
        }
    }

    private static Attributes headers(Path path) throws IOException {
        try (JarFile jar = new JarFile(path.toFile(), false)) {
            Manifest manifest = jar.getManifest();
            return manifest == null ? new Attributes() : manifest.getMainAttributes();
        } catch (ZipException e) {
            throw new IOException(path + " is damaged: unpack the archive again", e);
        }
    }

    /** The distribution in whose {@code lib} folder this class is. */
    static Path ownHome() throws IOException {
        try {
            return Path.of(Distribution.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .resolve("../..")
                    .normalize();
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw new IOException("cannot tell where Ergolink is installed: " + e.getMessage(), e);
        }
    }

    /** The settings that count unless the user names others. */
    Path settings() {
        String chosen = System.getenv("ERGOLINK_CONF");
        return chosen == null || chosen.isBlank() ? home.resolve("conf") : Path.of(chosen);
    }

    Path libraries() {
        return home.resolve("lib");
    }

    /** Whether this is the installation's own settings folder, as opposed to one that the user chose. */
    boolean isOwnSettings(Path folder) {
        return folder.toAbsolutePath().normalize().equals(home.resolve("conf"));
    }

    /** The bundles that offer something, by its key in {@link Needs}. */
    List<Jar> offering(String key) {
        return byOffer.getOrDefault(key, List.of());
    }

    /** Ergolink's bundles, as opposed to libraries. */
    List<Path> ownJars() {
        return ownJars;
    }

    int highestStartLevel() {
        return VENDORS_LEVEL + required.size();
    }

    /** The API's packages with their versions, as an {@code Export-Package} header. */
    String apiPackages() throws IOException {
        return Objects.requireNonNull(
                headers(libraries().resolve("com.ergolink.api.jar")).getValue(Constants.EXPORT_PACKAGE));
    }
}
