package com.ergolink.itests.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.DriverInfo;
import com.ergolink.api.Drivers;
import com.ergolink.api.Lab;
import com.ergolink.api.workout.Runner;
import com.ergolink.api.workout.Workouts;
import com.ergolink.launcher.Ergolink;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

class AssemblyTest extends Room {
    @Test
    void nothingIsShippedThatTheResolverDidNotChoose() throws IOException {
        Path bundles = Launch.DISTRIBUTION.resolve("bundles");
        String resolved = Files.readString(bundles.resolve("resolved.bndrun"));
        try (Stream<Path> files = Files.list(bundles)) {
            assertThat(files.filter(file -> file.toString().endsWith(".jar")))
                    .isNotEmpty()
                    .allSatisfy(file -> {
                        try (JarFile jar = new JarFile(file.toFile())) {
                            String name = jar.getManifest().getMainAttributes().getValue("Bundle-SymbolicName");
                            assertThat(resolved).contains(name.replaceFirst(";.*", "") + ";version");
                        }
                    });
        }
    }

    @Test
    void aServiceStartsOnlyWhatItNeeds() throws IOException {
        try (Ergolink ergolink = Ergolink.start(Launch.DISTRIBUTION, folder)) {
            Workouts workouts = ergolink.service(Workouts.class);
            assertThat(bundlesBeside(workouts)).doesNotContain("com.ergolink.lab", "com.ergolink.serial");

            ergolink.service(Runner.class);
            assertThat(bundlesBeside(workouts))
                    .contains("com.ergolink.lab", "com.ergolink.daum")
                    .doesNotContain("com.ergolink.web", "com.ergolink.mqtt", "com.ergolink.cli");
        }
    }

    @Test
    void theLabComesWithEveryDriver() throws IOException {
        try (Ergolink ergolink = Ergolink.start(Launch.DISTRIBUTION, folder)) {
            assertThat(bundlesBeside(ergolink.service(Lab.class))).contains("com.ergolink.symeo");
            assertThat(ergolink.service(Drivers.class).loaded())
                    .map(DriverInfo::name)
                    .contains("coscom2", "coscom3", "coscom4", "daum", "symeo");
        }
    }

    private static List<String> bundlesBeside(Object service) {
        return Arrays.stream(FrameworkUtil.getBundle(service.getClass())
                        .getBundleContext()
                        .getBundles())
                .map(Bundle::getSymbolicName)
                .toList();
    }
}
