package com.ergolink.launcher;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An unpacked distribution: which jars it has, and which of them belong together. It is only ever read. */
final class Distribution {
    /** A line of Maven's dependency tree: the indentation, then group, artifact and the rest. */
    private static final Pattern ENTRY = Pattern.compile("( +)\\(?[^:]+:([^:]+):.*");

    private static final int INDENT = 3;

    private final Path home;
    private final Set<String> declared = new LinkedHashSet<>();
    private final Map<String, List<String>> dependencies = new HashMap<>();

    private Distribution(Path home, List<String> tree) {
        this.home = home;
        Deque<String> ancestors = new ArrayDeque<>();
        for (String line : tree) {
            Matcher entry = ENTRY.matcher(line);
            if (entry.matches()) {
                while (ancestors.size() >= entry.group(1).length() / INDENT) {
                    ancestors.pop();
                }
                Collection<String> siblings = ancestors.isEmpty()
                        ? declared
                        : dependencies.computeIfAbsent(ancestors.getFirst(), parent -> new ArrayList<>());
                siblings.add(entry.group(2));
                ancestors.push(entry.group(2));
            }
        }
    }

    static Distribution at(Path home) throws IOException {
        Path tree = home.resolve("bundles").resolve("dependencies.txt");
        if (!Files.isRegularFile(tree)) {
            throw new IOException(home + " is no Ergolink distribution: name the folder that holds bin and bundles");
        }
        return new Distribution(home.toAbsolutePath().normalize(), Files.readAllLines(tree));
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

    /** A part's jars, each after its libraries. */
    List<Path> jars(Part part) {
        Set<String> artifacts = new LinkedHashSet<>();
        declared.stream().filter(artifact -> Part.of(artifact) == part).forEach(own -> collect(own, artifacts));
        return artifacts.stream().filter(this::isBundle).map(this::jar).toList();
    }

    /** The jars that the launcher's pom names itself, as opposed to their libraries. */
    List<Path> declaredJars() {
        return declared.stream().filter(this::isBundle).map(this::jar).toList();
    }

    /** The API's packages with their versions, as an {@code Export-Package} header. */
    String apiPackages() throws IOException {
        try (JarFile api = new JarFile(home.resolve("lib/com.ergolink.api.jar").toFile())) {
            return Objects.requireNonNull(api.getManifest().getMainAttributes().getValue("Export-Package"));
        }
    }

    private void collect(String artifact, Set<String> into) {
        if (!into.contains(artifact)) {
            dependencies.getOrDefault(artifact, List.of()).forEach(library -> collect(library, into));
            into.add(artifact);
        }
    }

    /** The rest is on the class path, or was only needed to compile. */
    private boolean isBundle(String artifact) {
        return Files.exists(jar(artifact));
    }

    private Path jar(String artifact) {
        return home.resolve("bundles").resolve(artifact + ".jar");
    }
}
