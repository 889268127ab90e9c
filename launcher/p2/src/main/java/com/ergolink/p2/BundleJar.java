package com.ergolink.p2;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.BundleException;
import org.osgi.framework.Version;

/** A bundle, by its manifest. */
record BundleJar(Path file, Attributes headers) {

    /** Empty for a plain jar. */
    static Optional<BundleJar> read(Path file) {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            return Optional.ofNullable(jar.getManifest())
                    .map(manifest -> new BundleJar(file, manifest.getMainAttributes()))
                    .filter(bundle -> !bundle.clauses("Bundle-SymbolicName").isEmpty());
        } catch (IOException fault) {
            throw new UncheckedIOException(file + " cannot be read", fault);
        }
    }

    static List<BundleJar> in(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .flatMap(file -> read(file).stream())
                    .sorted(Comparator.comparing(BundleJar::name))
                    .toList();
        }
    }

    String name() {
        return clauses("Bundle-SymbolicName").get(0).getValue();
    }

    String version() {
        return Version.parseVersion(headers.getValue("Bundle-Version")).toString();
    }

    boolean hasComponents() {
        return headers.getValue("Service-Component") != null;
    }

    boolean offers(Pattern service) {
        return service.matcher(Objects.toString(headers.getValue("Provide-Capability"), ""))
                .find();
    }

    /** Whether it cannot do without a package of the other. */
    boolean needs(BundleJar other) {
        Set<String> exported = other.clauses("Export-Package").stream()
                .map(ManifestElement::getValue)
                .collect(Collectors.toSet());
        return clauses("Import-Package").stream()
                .anyMatch(clause ->
                        exported.contains(clause.getValue()) && !"optional".equals(clause.getDirective("resolution")));
    }

    private List<ManifestElement> clauses(String header) {
        try {
            ManifestElement[] clauses = ManifestElement.parseHeader(header, headers.getValue(header));
            return clauses == null ? List.of() : List.of(clauses);
        } catch (BundleException fault) {
            throw new IllegalArgumentException(file + " has a faulty " + header, fault);
        }
    }
}
