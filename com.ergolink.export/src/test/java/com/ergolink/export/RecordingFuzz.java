package com.ergolink.export;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import com.ergolink.api.RefusedException;
import com.ergolink.api.record.Export;
import com.ergolink.api.record.Format;
import com.ergolink.api.record.Recording;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever a recording's files hold, it exports or is refused. The input is its three files, between form feeds. */
class RecordingFuzz {
    private static final List<String> FILES = List.of("recording.json", "events.jsonl", "belt.csv");

    @TempDir
    static Path folder;

    static Stream<byte[]> seeds() {
        return Stream.of("""
                {"format":1,"start":100,"machine":"belt","subject":{"sex":"male","age":30,"weight":80},
                "workout":{"id":"bruce","name":"B"},"duration":9,"outcome":{"cause":"finished","test_time":200},
                "devices":[{"id":"belt","kind":"treadmill","columns":["t","speed"],
                "channels":{"speed":"m/s","heart_rate":"","distance":"m","rr_interval":"ms"}}]}\f
                {"type":"step","device":"belt","t":101,"stage":1,"label":"a","speed":[1,2]}
                {"type":"marker","t":102,"text":"x","value":2}
                {"type":"detached","device":"belt","t":103}
                {"type":"step","device":"belt","t":104}
                {"type":"end","t":108}
                \ft,speed,heart_rate,distance,rr_interval,source
                1,1.5,90,0,800,
                2,2,NaN,3,,
                5,1e1,99,9,700,
                6,2,,,,"a"
                """.getBytes(UTF_8));
    }

    @MethodSource("seeds")
    @FuzzTest(maxDuration = "3m")
    void anyFolder(byte[] input) throws IOException {
        String[] contents = new String(input, ISO_8859_1).split("\f", FILES.size());
        for (int i = 0; i < FILES.size(); i++) {
            Files.writeString(folder.resolve(FILES.get(i)), i < contents.length ? contents[i] : "", ISO_8859_1);
        }
        try {
            Recording recording = Scene.store().open(folder);
            Instant start = recording.summary().start();
            AtomicBoolean brief =
                    new AtomicBoolean(recording.summary().duration().toMinutes() < 10);
            recording.read(message -> brief.compareAndSet(true, message.time().isBefore(start.plusSeconds(600))));
            // An export takes time in proportion to the length, which would pass for a hang.
            for (Format format : brief.get() ? Format.values() : new Format[] {Format.XDF}) {
                export(recording, format);
            }
        } catch (RefusedException refused) {
            assertThat(refused.getMessage())
                    .contains(folder.toString())
                    .hasLineCount(1)
                    .hasSizeLessThan(500);
        }
    }

    private static void export(Recording recording, Format format) throws IOException {
        try {
            recording.export(Export.as(format), OutputStream.nullOutputStream());
        } catch (RefusedException refused) {
            assertThat(refused.getMessage()).contains(folder.toString());
        }
    }
}
