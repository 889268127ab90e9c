package com.ergolink.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import com.ergolink.api.RefusedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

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
