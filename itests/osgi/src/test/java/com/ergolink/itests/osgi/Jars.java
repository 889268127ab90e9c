package com.ergolink.itests.osgi;

import com.ergolink.api.driver.DeviceDriver;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarInputStream;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** Makes the jars that are dropped into the drivers folder. */
final class Jars {
    private static final String API = "com.ergolink.api,com.ergolink.api.driver,org.osgi.framework";
    private static final String CLASS = Awkward.class.getName().replace('.', '/') + ".class";

    private Jars() {}

    /** A driver of the distribution, under another version. */
    static byte[] release(String driver, String version) throws IOException {
        return release(driver, version, "", "", Map.of());
    }

    /** As {@link #release}, with some of the files in it replaced. */
    static byte[] changed(String driver, String version, Map<String, byte[]> replaced) throws IOException {
        return release(driver, version, "", "", replaced);
    }

    static byte[] ranked(String driver, String version, int ranking) throws IOException {
        return release(
                driver,
                version,
                "",
                "<property name='service.ranking' type='Integer' value='" + ranking + "'/>",
                Map.of());
    }

    static byte[] needing(String driver, String version, String library) throws IOException {
        return release(driver, version, "," + library, "", Map.of());
    }

    private static byte[] release(
            String driver, String version, String imports, String properties, Map<String, byte[]> replaced)
            throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        try (JarInputStream jar =
                new JarInputStream(Files.newInputStream(Container.bundle("com.ergolink." + driver)))) {
            for (JarEntry entry = jar.getNextJarEntry(); entry != null; entry = jar.getNextJarEntry()) {
                byte[] content = jar.readAllBytes();
                if (entry.getName().matches("OSGI-INF/[^/]+\\.xml")) {
                    content = new String(content, StandardCharsets.UTF_8)
                            .replace("<service>", properties + "<service>")
                            .getBytes(StandardCharsets.UTF_8);
                }
                files.put(entry.getName(), replaced.getOrDefault(entry.getName(), content));
            }
            String imported = jar.getManifest().getMainAttributes().getValue("Import-Package") + imports;
            return pack(jar.getManifest(), Map.of("Bundle-Version", version, "Import-Package", imported), files);
        }
    }

    static byte[] library(String name) throws IOException {
        return pack(
                new Manifest(),
                Map.of("Bundle-ManifestVersion", "2", "Bundle-SymbolicName", name, "Export-Package", name),
                Map.of());
    }

    static byte[] awkward(String driver, String fault) throws IOException {
        return awkward(
                Map.of("Bundle-Activator", Awkward.class.getName(), Awkward.DRIVER, driver, Awkward.FAULT, fault),
                Map.of());
    }

    static byte[] throwingComponent() throws IOException {
        String component = """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="awkward" init="1">
                  <implementation class="%s"/>
                  <service><provide interface="%s"/></service>
                </scr:component>
                """.formatted(Awkward.class.getName(), DeviceDriver.class.getName());
        return awkward(
                Map.of("Service-Component", "driver.xml"),
                Map.of("driver.xml", component.getBytes(StandardCharsets.UTF_8)));
    }

    private static byte[] awkward(Map<String, String> headers, Map<String, byte[]> resources) throws IOException {
        Map<String, String> all = new HashMap<>(headers);
        all.putAll(Map.of(
                "Bundle-ManifestVersion",
                "2",
                "Bundle-SymbolicName",
                "awkward",
                "Bundle-Version",
                "99",
                "Import-Package",
                API));
        Map<String, byte[]> files = new HashMap<>(resources);
        try (InputStream code = Awkward.class.getResourceAsStream("/" + CLASS)) {
            files.put(CLASS, code.readAllBytes());
        }
        return pack(new Manifest(), all, files);
    }

    static byte[] plain() throws IOException {
        return pack(new Manifest(), Map.of(), Map.of());
    }

    private static byte[] pack(Manifest manifest, Map<String, String> headers, Map<String, byte[]> files)
            throws IOException {
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        headers.forEach(manifest.getMainAttributes()::putValue);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                jar.putNextEntry(new JarEntry(file.getKey()));
                jar.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
