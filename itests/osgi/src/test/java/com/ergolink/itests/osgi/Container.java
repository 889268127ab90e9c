package com.ergolink.itests.osgi;

import static org.ops4j.pax.exam.CoreOptions.composite;
import static org.ops4j.pax.exam.CoreOptions.junitBundles;
import static org.ops4j.pax.exam.CoreOptions.url;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ops4j.pax.exam.Option;

/** The bundle repository's jars, unchanged, for whichever framework is on the class path. */
final class Container {
    private static final Path PLUGINS = Path.of("../../launcher/repository/target/repository/plugins")
            .toAbsolutePath()
            .normalize();
    private static final List<String> LIBRARIES = List.of(
            "org.osgi.util.function",
            "org.osgi.util.promise",
            "org.osgi.service.component",
            "org.apache.felix.configadmin",
            "org.apache.felix.scr",
            "jSerialComm",
            "jna",
            "jackson-core",
            "jackson-jr-objects",
            "fastcsv");
    private static final List<String> OURS = List.of(
            "wire", "sim", "coscom2", "coscom3", "coscom4", "daum", "symeo", "serial", "loader", "lab", "record",
            "workout");

    private Container() {}

    static Path bundle(String name) {
        return PLUGINS.resolve(name + ".jar");
    }

    static Option[] options() throws URISyntaxException {
        Stream<Path> jars = Stream.of(
                        Stream.of(jarOf(org.assertj.core.api.Assertions.class), bundle("com.ergolink.api")),
                        LIBRARIES.stream().map(Container::bundle),
                        OURS.stream().map(name -> bundle("com.ergolink." + name)))
                .flatMap(Function.identity());
        return new Option[] {
            url(jarOf(net.bytebuddy.ByteBuddy.class).toUri().toString()),
            composite(jars.map(jar -> url(jar.toUri().toString())).toArray(Option[]::new)),
            junitBundles()
        };
    }

    private static Path jarOf(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }
}
