package com.ergolink.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.Channel;
import com.ergolink.api.Kind;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Sample;
import com.ergolink.api.record.Setup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReaderTest {
    @TempDir
    Path scratch;

    private Scene scene;

    @BeforeEach
    void recordOneBelt() throws IOException {
        scene = new Scene(scratch).attach("belt", Kind.TREADMILL, Channel.SPEED, Channel.GRADE);
        scene.start(Setup.NONE).close();
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(scene.folder.resolve(name), text.replace(" / ", "\n") + "\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t,speed,grade / 0.5,1.25,",
                "\uFEFFt;grade;speed\r / 0,5;;1,25\r / ;;\r",
                "Anna /  / \"T\"\t\"Speed\" / 5e-1\t 1.25"
            })
    void aFileThatASpreadsheetSavedAgainReadsTheSame(String table) throws IOException {
        write("belt.csv", table);
        assertThat(scene.samples())
                .containsExactly(
                        new Sample("belt", Scene.START.plusMillis(500), Map.of("speed", 1.25), Optional.empty()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            belt.csv       | t,speed / 1,2 / 2,fast / 3,2            | belt.csv, line 3: 'fast' is no number
            belt.csv       | t;speed / 1,5;2 / 2,5;1.200             | line 3: '1.200' is ambiguous
            belt.csv       | t,speed / ,2                            | line 2: '' is no time
            belt.csv       | t,speed,grade / 1,2,3,4                 | line 2: '4' stands in a column
            belt.csv       | t,pace / 1,2                            | line 1: 'pace' is no channel
            belt.csv       | t,"speed"x / 1,2                        | line 1: this is no CSV
            belt.csv       | 1,2                                     | line 1: there is no header
            events.jsonl   | {"type":"x","t":1893456000} / oops / {} | events.jsonl, line 2
            recording.json | { / "format": 1,, / }                   | recording.json, line 2
            recording.json | {"format":1,"start":1,"devices":[{"id":"a","channels":{"a\\nb":""}}]} | 'a?b' is no channel name
            recording.json | {"format":1,"start":1,"devices":[{"id":"a","channels":{}},{"id":"a","channels":{}}]} | the same id
            recording.json | {"format": 2}                           | a later Ergolink
            recording.json | {"format":1,"start":1,"devices":[{"id":"a","file":"../a.csv"}]}    | no CSV file within the folder
            recording.json | {"format":1,"start":1,"devices":[{"id":"a","channels":{}}]}        | a.csv is missing
            """)
    void damageIsNamed(String name, String content, String message) throws IOException {
        write(name, content);

        assertThatThrownBy(() -> scene.samples())
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining(message);
    }
}
