package com.ergolink.serial.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.PortSpec;
import com.ergolink.api.RefusedException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceTest {
    private static final String TEXT = """
            # ergolink trace 1
            100.000000 1 port /dev/ttyUSB0,name=belt
            100.000000 1 open
            100.100000 1 baud 9600
            100.200000 1 > \\x01S01\\x17
            100.250000 1 < 1.50\\x20ok
            101.000000 1 close
            """;

    @TempDir
    Path folder;

    private List<PortTrace> read(String text, Charset charset) throws IOException {
        return PortTrace.read(Files.writeString(folder.resolve("lab.trace"), text, charset));
    }

    private static List<String> entries(List<PortTrace> traces) {
        return traces.stream()
                .flatMap(trace -> trace.connections().stream())
                .flatMap(List::stream)
                .map(entry -> entry.time() + " " + entry.type() + " " + ByteText.of(entry.bytes()))
                .toList();
    }

    @Test
    void everyByteAndItsTimeSurviveTheFile() throws IOException {
        byte[] all = new byte[256];
        IntStream.range(0, all.length).forEach(value -> all[value] = (byte) value);
        Instant time = Instant.parse("2030-01-01T00:00:00.000123Z");
        PortSpec port = PortSpec.parse("/dev/serial/by-id/usb Gerät,baud=9600");
        try (TraceWriter writer = new TraceWriter(folder.resolve("all.trace"))) {
            writer.record(port, new TraceEntry(time, TraceEntry.Type.RECEIVED, all));
        }

        PortTrace trace = PortTrace.read(folder.resolve("all.trace")).get(0);

        assertThat(trace.port()).isEqualTo(port);
        assertThat(trace.connections().get(0).get(0).bytes()).isEqualTo(all);
        assertThat(trace.connections().get(0).get(0).time()).isEqualTo(time);
    }

    @Test
    void aTraceThatWentThroughMailOrAKillReadsTheSame() throws IOException {
        List<String> clean = entries(read(TEXT, StandardCharsets.UTF_8));

        assertThat(clean).hasSize(5);
        assertThat(entries(read("\uFEFF" + TEXT.replace("\n", " \r\n"), StandardCharsets.UTF_8)))
                .isEqualTo(clean);
        assertThat(entries(read("\uFEFF" + TEXT, StandardCharsets.UTF_16LE))).isEqualTo(clean);
        assertThat(entries(read(TEXT + "101.5 1 < \\x0", StandardCharsets.UTF_8)))
                .isEqualTo(clean);
    }

    @Test
    void aDamagedLineIsNamed() {
        assertThatThrownBy(() -> read(TEXT.replace("\\x17", "\\xZZ"), StandardCharsets.UTF_8))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("line 5");
        assertThatThrownBy(() -> read(TEXT.replace("trace 1", "trace 2"), StandardCharsets.UTF_8))
                .hasMessageContaining("later format");
        assertThatThrownBy(() -> read("t,speed\n", StandardCharsets.UTF_8)).hasMessageContaining("is no trace");
    }

    @Test
    void aFileThatIsNoTraceIsNotOverwritten() throws IOException {
        Path data = Files.writeString(folder.resolve("belt.csv"), "t,speed");

        assertThatThrownBy(() -> new TraceWriter(data)).hasMessageContaining("is no trace");
        assertThat(data).hasContent("t,speed");
    }

    @Test
    void anAnswerWaitsForItsRequestAndKeepsItsDistance() throws IOException {
        List<TraceEntry> recorded =
                read(TEXT, StandardCharsets.UTF_8).get(0).connections().get(0);
        Instant start = Instant.EPOCH;
        TracePlayer playback = new TracePlayer(recorded, start);

        assertThat(playback.play(start.plusMillis(900))).isEmpty();
        playback.cue(new TraceEntry(start.plusMillis(900), TraceEntry.Type.SENT, ByteText.parse("\\x01S01\\x17")));
        assertThat(playback.play(start.plusMillis(949))).isEmpty();
        assertThat(playback.play(start.plusMillis(950)).map(ByteText::of)).hasValue("1.50\\x20ok");

        assertThat(playback.departures()).isZero();
        playback.cue(new TraceEntry(start.plusSeconds(1), TraceEntry.Type.SENT, ByteText.parse("other")));
        assertThat(playback.departures()).isOne();
    }
}
