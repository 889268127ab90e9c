package com.ergolink.itests.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.DriverInfo;
import com.ergolink.api.Drivers;
import com.ergolink.api.Lab;
import com.ergolink.api.record.Export;
import com.ergolink.api.record.Format;
import com.ergolink.api.record.RecordingStore;
import com.ergolink.api.record.Recordings;
import com.ergolink.api.workout.Runner;
import com.ergolink.api.workout.Workouts;
import com.ergolink.launcher.Ergolink;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

class AssemblyTest extends Room {
    @Test
    void nothingIsShippedThatTheResolverDidNotChoose() throws IOException {
        Path bundles = Launch.DISTRIBUTION.resolve("bundles");
        String resolved = Files.readString(bundles.resolve("ergolink.bndrun"));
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
            ergolink.service(RecordingStore.class);
            assertThat(bundlesBeside(workouts))
                    .contains("com.ergolink.export", "com.ergolink.analysis")
                    .doesNotContain("com.ergolink.lab", "com.ergolink.serial");

            ergolink.service(Runner.class);
            assertThat(bundlesBeside(workouts))
                    .contains("com.ergolink.lab", "com.ergolink.daum")
                    .doesNotContain("com.ergolink.web", "com.ergolink.mqtt", "com.ergolink.cli");
        }
    }

    @Test
    void aReportNeedsNoLabButARecorderBringsOne() throws IOException {
        try (Ergolink ergolink = Ergolink.start(Launch.DISTRIBUTION, folder)) {
            RecordingStore store = ergolink.service(RecordingStore.class);
            store.open(ResultsTest.OF_FIRST_RELEASE).export(Export.as(Format.HTML), folder.resolve("report.html"));

            assertThat(folder.resolve("report.html"))
                    .content(StandardCharsets.UTF_8)
                    .contains("s-01");
            assertThat(bundlesBeside(store))
                    .contains("com.ergolink.analysis")
                    .noneMatch(name -> name.matches("(?i).*(\\.lab|serial.*)"));
            assertThat(bundlesBeside(ergolink.service(Recordings.class))).contains("com.ergolink.lab");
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

    @Test
    void aVendorsComponentGetsItsServicesUnderAnyCommandOrTheUserIsToldWhyNot() throws Exception {
        Path drivers = Files.createDirectory(folder.resolve("drivers"));
        vendorBundle(drivers.resolve("served.jar"), Runner.class.getName());
        vendorBundle(drivers.resolve("unserved.jar"), "com.acme.Licence");

        assertThat(start("drivers --drivers drivers").exits(0).errors().lines())
                .singleElement()
                .asString()
                .contains("unserved.jar", "is not running: nothing provides the service com.acme.Licence");
    }

    /** A bundle with one component, which refers to a service, and with the manifest that bnd would give it. */
    private static void vendorBundle(Path file, String service) throws IOException {
        Manifest manifest = new Manifest();
        Map.of(
                        "Manifest-Version", "1.0",
                        "Bundle-ManifestVersion", "2",
                        "Bundle-SymbolicName", "com.acme." + file.getFileName(),
                        "Service-Component", "component.xml",
                        "Require-Capability",
                                "osgi.service;filter:=\"(objectClass=" + service + ")\";effective:=active")
                .forEach(manifest.getMainAttributes()::putValue);
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest)) {
            jar.putNextEntry(new JarEntry("component.xml"));
            jar.write(("<scr:component xmlns:scr='http://www.osgi.org/xmlns/scr/v1.3.0' name='" + file.getFileName()
                            + "'><implementation class='java.lang.Object'/><reference name='needed' interface='"
                            + service + "'/></scr:component>")
                    .getBytes(StandardCharsets.UTF_8));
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
