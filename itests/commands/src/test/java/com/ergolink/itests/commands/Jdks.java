package com.ergolink.itests.commands;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The JDKs on this computer: ours, those in the usual folders, and those that a JAVA_HOME_… variable names. */
final class Jdks {
    private static final Pattern VERSION = Pattern.compile("JAVA_VERSION=\"(\\d+)");

    private Jdks() {}

    static Path newest() {
        String home = System.getProperty("user.home");
        Stream<Path> installed = Stream.of(
                        "/usr/lib/jvm", "/opt/java", home + "/.sdkman/candidates/java", home + "/.jdks")
                .flatMap(folder -> Stream.ofNullable(new File(folder).listFiles()))
                .flatMap(Stream::of)
                .map(File::toPath);
        Stream<Path> named = System.getenv().entrySet().stream()
                .filter(variable -> variable.getKey().startsWith("JAVA_HOME"))
                .map(variable -> Path.of(variable.getValue()));
        return Stream.of(Stream.of(Path.of(System.getProperty("java.home"))), installed, named)
                .flatMap(jdks -> jdks)
                .filter(jdk -> Files.isExecutable(jdk.resolve("bin/java")) && Files.exists(jdk.resolve("release")))
                .max(Comparator.comparing(Jdks::version))
                .orElseThrow();
    }

    static int version(Path jdk) {
        try {
            Matcher version = VERSION.matcher(Files.readString(jdk.resolve("release")));
            return version.find() ? Integer.parseInt(version.group(1)) : 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
