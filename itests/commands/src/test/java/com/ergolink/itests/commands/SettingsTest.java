package com.ergolink.itests.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.ergolink.api.Lab;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Target;
import com.ergolink.api.launch.SavedSettings;
import com.ergolink.launcher.Ergolink;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest extends Room {
    private static final Path RELEASES = Path.of("src/test/releases").toAbsolutePath();

    static List<Path> releases() throws IOException {
        try (Stream<Path> releases = Files.list(RELEASES)) {
            return releases.toList();
        }
    }

    /** Each release leaves a settings folder here, with every key that it knows. */
    @ParameterizedTest
    @MethodSource("releases")
    void theSettingsOfEveryReleaseAreInForce(Path release) throws Exception {
        Files.createSymbolicLink(folder.resolve("conf"), release.resolve("conf"));
        assertThat(run("duration,speed (km/h) / 60,13", plugIn("coscom3-treadmill,mcu=4,extras=on"), " --conf conf")
                        .exits(2)
                        .errors())
                .contains("12.5 km/h");
        assertThat(start("call --conf conf --port "
                                + plugIn("coscom3-treadmill,extras=on").port())
                        .exits(0)
                        .output())
                .contains("SetElevation");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void aFileReadsHoweverItWasSaved(String encoding) throws IOException {
        String text = (encoding.equals("UTF-8") ? "\uFEFF" : "") + "# für Raum 2\r\n\r\nMAX.SPEED : 12,6 \r\n";
        Files.write(folder.resolve("com.ergolink.lab.cfg"), text.getBytes(Charset.forName(encoding)));
        try (Ergolink ergolink = Ergolink.start(Launch.DISTRIBUTION, folder)) {
            assertThat(ergolink.service(Lab.class).limits().range(Target.SPEED).max())
                    .isCloseTo(3.5, within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            com.ergolink.lab.cfg     | max.sped = 12          | no setting 'max.sped'
            com.ergolink.lab.cfg     | max.speed = fast       | .cfg:1
            com.ergolink.lab.cfg     | max.speed = 120        | 100
            com.ergolink.lbs.cfg     | max.speed = 12         | no bundle has settings named
            com.ergolink.lab.cfg.txt | max.speed = 12         | would not be read
            com.ergolink.daum.cfg    | bike.speed.unit = mph  | km/h
            """)
    void aTypoIsRefusedAndNotLeftAtTheDefault(String file, String line, String words) throws IOException {
        Files.writeString(folder.resolve(file), line);
        assertThatThrownBy(() -> Ergolink.start(Launch.DISTRIBUTION, folder).close())
                .isInstanceOf(RefusedException.class)
                .hasMessageContainingAll(file, words);
    }

    @Test
    void aSavedLimitIsInForceAtOnceAndAfterARestart() throws IOException {
        Path file = Files.writeString(folder.resolve("com.ergolink.lab.cfg"), "# Raum 2\nMAX.SPEED = 9\nmax.power=200");
        try (Ergolink ergolink = Ergolink.start(Launch.DISTRIBUTION, folder)) {
            Lab lab = ergolink.service(Lab.class);
            ergolink.service(SavedSettings.class).save("com.ergolink.lab", Map.of("max.speed", "7,2", "max.power", ""));
            Launch.until(() -> Math.abs(lab.limits().range(Target.SPEED).max() - 2) < 1e-9);
        }
        assertThat(Files.readAllLines(file)).containsExactly("# Raum 2", "MAX.SPEED = 7,2");
        try (Ergolink ergolink = Ergolink.start(Launch.DISTRIBUTION, folder)) {
            assertThat(ergolink.service(SavedSettings.class).read("com.ergolink.lab"))
                    .isEqualTo(Map.of("max.speed", "7,2"));
        }
    }

    @Test
    void aBadChangeSavesNothing() throws IOException {
        try (Ergolink ergolink = Ergolink.start(Launch.DISTRIBUTION, folder)) {
            SavedSettings settings = ergolink.service(SavedSettings.class);
            for (Map<String, String> changes : List.of(
                    Map.of("max.power", "200", "max.speed", "120"),
                    Map.of("max.sped", "12"),
                    Map.of("max.speed", "12\nmax.power = 900"))) {
                assertThatThrownBy(() -> settings.save("com.ergolink.lab", changes))
                        .isInstanceOf(RefusedException.class);
            }
            assertThatThrownBy(() -> settings.save("../other", Map.of("a", "b")))
                    .isInstanceOf(RefusedException.class);
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anEmptyFileOfLimitsIsMentioned() throws Exception {
        Files.createFile(Files.createDirectory(folder.resolve("conf")).resolve("com.ergolink.lab.cfg"));
        assertThat(start("drivers --conf conf").exits(0).errors())
                .contains("com.ergolink.lab.cfg sets nothing, so the default limits apply");
    }
}
