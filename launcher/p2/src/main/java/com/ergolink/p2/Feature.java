package com.ergolink.p2;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** An Eclipse feature, with the advice that makes p2 set its bundles' start levels. */
record Feature(
        String id, String version, String label, String description, List<BundleJar> bundles, List<Start> starts) {

    /** @param range the versions of the bundle that it applies to */
    record Start(String bundle, String range, int level, boolean started) {}

    private static final String DESCRIPTION = """
            <?xml version="1.0" encoding="UTF-8"?>
            <feature id="%s" version="%s" label="%s" provider-name="Ergolink">
              <description>%s</description>
              <license url="https://www.apache.org/licenses/LICENSE-2.0.txt">Ergolink is under the Apache License, \
            Version 2.0. The file NOTICE of the SDK names the licences of the libraries.</license>
            %s</feature>
            """;

    /** A fragment of the bundle's unit. It takes the place of the product's default one, so it installs the bundle too. */
    private static final String CONFIGURATION = """
            requires.#.namespace = org.eclipse.equinox.p2.iu
            requires.#.name = configure.@bundle
            requires.#.range = [@version,@version]
            units.#.id = configure.@bundle
            units.#.version = @version
            units.#.singleton = false
            units.#.provides.1.namespace = org.eclipse.equinox.p2.iu
            units.#.provides.1.name = configure.@bundle
            units.#.provides.1.version = @version
            units.#.properties.1.name = org.eclipse.equinox.p2.type.fragment
            units.#.properties.1.value = true
            units.#.touchpoint.id = org.eclipse.equinox.p2.osgi
            units.#.touchpoint.version = 1.0.0
            units.#.hostRequirements.1.namespace = osgi.bundle
            units.#.hostRequirements.1.name = @bundle
            units.#.hostRequirements.1.range = @range
            units.#.hostRequirements.2.namespace = org.eclipse.equinox.p2.eclipse.type
            units.#.hostRequirements.2.name = bundle
            units.#.hostRequirements.2.range = [1.0.0,2.0.0)
            units.#.hostRequirements.2.greedy = false
            units.#.requires.1.namespace = osgi.bundle
            units.#.requires.1.name = @bundle
            units.#.requires.1.range = @range
            units.#.instructions.install = installBundle(bundle:${artifact});
            units.#.instructions.uninstall = uninstallBundle(bundle:${artifact});
            units.#.instructions.configure = setStartLevel(startLevel:@level);markStarted(started:@started);
            units.#.instructions.unconfigure = setStartLevel(startLevel:-1);markStarted(started:false);
            """;

    void write(Path folder) throws IOException {
        String plugins = bundles.stream()
                .map(bundle -> "  <plugin id=\"" + bundle.name() + "\" version=\"" + bundle.version()
                        + "\" unpack=\"false\"/>\n")
                .collect(Collectors.joining());
        StringBuilder advice = new StringBuilder();
        for (Start start : starts) {
            advice.append(CONFIGURATION
                    .replace("#", String.valueOf(starts.indexOf(start)))
                    .replace("@bundle", start.bundle())
                    .replace("@version", version)
                    .replace("@range", start.range())
                    .replace("@level", String.valueOf(start.level()))
                    .replace("@started", String.valueOf(start.started())));
        }
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(folder.resolve(id + ".jar")))) {
            jar.putNextEntry(new ZipEntry("feature.xml"));
            jar.write(DESCRIPTION
                    .formatted(id, version, label, description, plugins)
                    .getBytes(StandardCharsets.UTF_8));
            jar.putNextEntry(new ZipEntry("p2.inf"));
            jar.write(advice.toString().getBytes(StandardCharsets.UTF_8));
        }
    }
}
