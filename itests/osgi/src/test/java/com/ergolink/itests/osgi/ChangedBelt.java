package com.ergolink.itests.osgi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.tools.ToolProvider;

/** The belt logic that daum and coscom v2 share, compiled anew with one change: it also watches the top speed. */
final class ChangedBelt {
    static final String NEW_QUERY = "S04";

    private static final String FILE = "com/ergolink/wire/ergometer/Belt";
    private static final Path FOLDER = Path.of("target/changed-belt").toAbsolutePath();

    private ChangedBelt() {}

    /** Call it outside the framework, where the compiler and the class path are. */
    static void compile() throws IOException {
        String source = Files.readString(Path.of("../../com.ergolink.wire/src/main/java", FILE + ".java"));
        String changed = source.replace("WATCHED = List.of(", "WATCHED = List.of(\"" + NEW_QUERY + "\", ");
        assertThat(changed).isNotEqualTo(source);
        Path file = Files.writeString(Files.createDirectories(FOLDER).resolve("Belt.java"), changed);
        String path =
                Container.bundle("com.ergolink.daum") + File.pathSeparator + System.getProperty("java.class.path");
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        null,
                        "--release",
                        "17",
                        "-encoding",
                        "UTF-8",
                        "-proc:none",
                        "-cp",
                        path,
                        "-d",
                        FOLDER.toString(),
                        file.toString());
        assertThat(status).as("the compiler's exit status").isZero();
    }

    /** By its name in a jar. */
    static Map<String, byte[]> classFile() throws IOException {
        return Map.of(FILE + ".class", Files.readAllBytes(FOLDER.resolve(FILE + ".class")));
    }
}
