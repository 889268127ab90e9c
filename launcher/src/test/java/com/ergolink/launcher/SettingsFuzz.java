package com.ergolink.launcher;

import java.nio.file.Files;
import java.io.IOException;
import java.util.List;
import java.nio.file.Path;
import com.ergolink.api.RefusedException;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;

/** A settings file is read, or refused with its name. */
class SettingsFuzz {
    @FuzzTest(maxDuration = "1m")
    void anyFile(byte[] content) throws IOException {
        Path folder = Files.createDirectories(Path.of("target", "fuzz"));
        Files.write(folder.resolve("com.ergolink.lab.cfg"), content);
        try {
            Settings.read(folder, () -> List.of(Path.of("target/ergolink/bundles/com.ergolink.lab.jar")));
        } catch (RefusedException refused) {
            assertThat(refused).hasMessageContaining("com.ergolink.lab.cfg");
        }
    }
}
