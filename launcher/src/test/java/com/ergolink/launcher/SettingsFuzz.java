package com.ergolink.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import com.ergolink.api.RefusedException;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.provider.MethodSource;

/** A settings file is read, or refused with its name. */
class SettingsFuzz {
    static List<byte[]> seeds() {
        return List.of("max.speed = 12,5 # km/h\nlease: '3'\n".getBytes(UTF_8));
    }

    @MethodSource("seeds")
    @FuzzTest(maxDuration = "1m")
    void anyFile(byte[] content) throws IOException {
        Path folder = Files.createDirectories(Path.of("target", "fuzz"));
        Files.write(folder.resolve("com.ergolink.lab.cfg"), content);
        Path lab;
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(Path.of("../com.ergolink.lab/target"), "*.jar")) {
            lab = jars.iterator().next();
        }
        try {
            Settings.read(folder, () -> List.of(lab));
        } catch (RefusedException refused) {
            assertThat(refused).hasMessageContaining("com.ergolink.lab.cfg");
        }
    }
}
