package com.ergolink.itests.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.ergolink.api.Lab;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Target;
import com.ergolink.launcher.Ergolink;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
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
}
