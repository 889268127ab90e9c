package com.ergolink.p2;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** Starts Equinox with the jars on the class path, this one among them, and runs one of the {@link P2Command}s in it. */
public final class P2 {
    private P2() {}

    public static void main(String[] arguments) throws Exception {
        Path scratch = Files.createTempDirectory("p2-");
        EclipseStarter.setInitialProperties(Map.of(
                "eclipse.ignoreApp",
                "true",
                "osgi.configuration.area",
                scratch.resolve("configuration").toString(),
                "osgi.instance.area",
                "@none",
                "eclipse.p2.data.area",
                scratch.resolve("p2").toString(),
                "eclipse.p2.mirrors",
                "false",
                "eclipse.p2.unsignedPolicy",
                "allow",
                "osgi.bundles",
                bundles()));
        boolean done;
        try {
            BundleContext context = EclipseStarter.startup(new String[0], null);
            Bundle own = Stream.of(context.getBundles())
                    .filter(bundle -> P2.class.getPackageName().equals(bundle.getSymbolicName()))
                    .findAny()
                    .orElseThrow();
            own.start();
            done = (Boolean) own.loadClass(P2.class.getPackageName() + ".P2Command")
                    .getMethod("run", List.class, Path.class)
                    .invoke(null, List.of(arguments), scratch);
        } finally {
            EclipseStarter.shutdown();
            delete(scratch);
        }
        System.exit(done ? 0 : 1);
    }

    private static String bundles() {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .map(Path::of)
                .filter(jar -> jar.toString().endsWith(".jar"))
                .flatMap(jar -> BundleJar.read(jar).stream())
                .filter(bundle -> !bundle.name().equals("org.eclipse.osgi"))
                .map(bundle -> "reference:file:" + bundle.file().toAbsolutePath()
                        + (bundle.name().equals("org.apache.felix.scr") ? "@1:start" : ""))
                .collect(Collectors.joining(","));
    }

    static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
