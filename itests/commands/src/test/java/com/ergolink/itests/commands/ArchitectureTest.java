package com.ergolink.itests.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the bundles, as they are built, to the one-way dependencies of docs/architecture.md. */
class ArchitectureTest {
    private static final String FRONT_END = "api api.check api.workout api.record ";
    private static final String DRIVER = "api api.driver ";

    /** Our own packages that each bundle may import. */
    private static final Map<String, String> IMPORTS = Map.ofEntries(
            Map.entry("wire", DRIVER + "wire wire.soh"),
            Map.entry("coscom2", DRIVER),
            Map.entry("daum", DRIVER),
            Map.entry("coscom3", DRIVER),
            Map.entry("coscom4", DRIVER + "api.coscom4"),
            Map.entry("symeo", DRIVER),
            Map.entry("serial", "api api.driver api.port api.scheme "),
            Map.entry("lsl", "api api.scheme api.serve"),
            Map.entry("loader", "api api.port"),
            Map.entry("lab", "api api.driver api.port"),
            Map.entry("record", "api api.record"),
            Map.entry("archive", "api api.record api.archive"),
            Map.entry("results", "api api.record api.results"),
            Map.entry("export", "api api.record api.results api.archive"),
            Map.entry("workout", FRONT_END),
            Map.entry("analysis", "api api.record api.results"),
            Map.entry("sim", "api api.sim"),
            Map.entry("cli", FRONT_END + "api.results api.sim api.serve api.launch"),
            Map.entry("web", FRONT_END + "api.results api.archive api.serve api.launch"),
            Map.entry("mqtt", "api api.serve"),
            Map.entry("rcp", FRONT_END + "api.results api.archive rcp.selection"));

    private static final Set<String> EXPORTERS = Set.of("wire", "rcp");

    static List<String> bundles() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("../.."))) {
            return folders.map(folder -> folder.getFileName().toString())
                    .filter(name -> name.matches("com\\.ergolink\\.(?!api|common|testkit).*"))
                    .map(name -> name.substring("com.ergolink.".length()))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void aBundleKnowsOnlyWhatLiesBelowIt(String bundle) throws IOException {
        Attributes headers = headers(bundle);
        String imports = headers.getValue("Import-Package");
        assertThat(IMPORTS).containsKey(bundle);
        assertThat(Pattern.compile("com\\.ergolink\\.([\\w.]+)")
                        .matcher(imports)
                        .results()
                        .map(match -> match.group(1)))
                .isNotEmpty()
                .isSubsetOf(IMPORTS.get(bundle).split(" "));
        assertThat(imports).doesNotContain("org.apache.felix");
        assertThat(headers.getValue("Require-Bundle")).isNull();
        assertThat(headers.getValue("DynamicImport-Package")).isNull();
        assertThat(headers.getValue("Export-Package") == null || EXPORTERS.contains(bundle))
                .as("exports nothing")
                .isTrue();
    }

    /** They are no bundles, so nothing else keeps them to the API and to the doors that are meant for them. */
    @ParameterizedTest
    @ValueSource(strings = {"com.ergolink.testkit", "benchmarks"})
    void theTestKitAndTheBenchmarksReachIntoNoBundle(String module) throws IOException {
        Pattern ours = Pattern.compile("import (?:static )?com\\.ergolink\\.([\\w.]+);");
        List<String> imported = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("../..", module, "src/main/java"))) {
            for (Path source : files.filter(Files::isRegularFile).toList()) {
                ours.matcher(Files.readString(source)).results().forEach(match -> imported.add(match.group(1)));
            }
        }
        assertThat(imported)
                .isNotEmpty()
                .allSatisfy(name -> assertThat(name)
                        .matches("(api|common|testkit|benchmarks|serial.stepped|serial.trace)\\..*"
                                + "|lab.Laboratory|sim.Catalogue|sim.SimulatedLine|launcher.Ergolink"));
    }

    private static Attributes headers(String bundle) throws IOException {
        Path target = Path.of("../..", "com.ergolink." + bundle, "target");
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(target, "com.ergolink.*[0-9].jar");
                JarFile jar = new JarFile(jars.iterator().next().toFile())) {
            return jar.getManifest().getMainAttributes();
        }
    }

    @Test
    void theNoticeNamesEveryLibraryThatIsShipped() throws IOException {
        String notice = Files.readString(Launch.DISTRIBUTION.resolve("NOTICE"));
        try (Stream<Path> files = Files.walk(Launch.DISTRIBUTION, 2)) {
            assertThat(files.map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith(".jar") && !name.contains("ergolink")))
                    .isNotEmpty()
                    .allSatisfy(jar -> assertThat(notice).contains(jar.replace(".jar", "")));
        }
    }
}
