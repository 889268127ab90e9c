package com.ergolink.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.Channel;
import com.ergolink.api.Kind;
import com.ergolink.api.record.Export;
import com.ergolink.api.record.Format;
import com.ergolink.api.record.Setup;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XdfExportTest {
    @TempDir
    Path scratch;

    /** A stream's header and footer, and its samples as {@code time=value}. */
    private record Decoded(StringBuilder xml, List<String> samples) {}

    private static Map<String, Decoded> streams(Scene scene) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(scene.bytes(Export.as(Format.XDF))).order(ByteOrder.LITTLE_ENDIAN);
        assertThat(text(file, 4)).isEqualTo("XDF:");
        Map<Integer, Decoded> byId = new HashMap<>();
        while (file.hasRemaining()) {
            int length = length(file);
            ByteBuffer chunk = file.slice(file.position(), length).order(ByteOrder.LITTLE_ENDIAN);
            file.position(file.position() + length);
            int tag = chunk.getShort();
            if (tag == 2 || tag == 6) {
                byId.computeIfAbsent(chunk.getInt(), id -> new Decoded(new StringBuilder(), new ArrayList<>()))
                        .xml()
                        .append(text(chunk, chunk.remaining()));
            } else if (tag == 3) {
                readSamples(chunk, byId.get(chunk.getInt()));
            }
        }
        return byId.values().stream()
                .collect(Collectors.toMap(
                        stream -> stream.xml().toString().replaceAll(".*?<name>(.*?)</name>.*", "$1"),
                        stream -> stream));
    }

    private static void readSamples(ByteBuffer chunk, Decoded stream) {
        boolean texts = stream.xml().indexOf("<channel_format>string") >= 0;
        for (int left = length(chunk); left > 0; left--) {
            assertThat(chunk.get()).isEqualTo((byte) 8);
            stream.samples()
                    .add(chunk.getDouble() + "="
                            + (texts ? text(chunk, length(chunk)) : String.valueOf(chunk.getDouble())));
        }
        assertThat(chunk.hasRemaining()).isFalse();
    }

    private static int length(ByteBuffer bytes) {
        return bytes.get() == 1 ? bytes.get() & 0xFF : bytes.getInt();
    }

    private static String text(ByteBuffer bytes, int length) {
        byte[] utf8 = new byte[length];
        bytes.get(utf8);
        return new String(utf8, UTF_8);
    }

    @Test
    void everySampleKeepsItsOwnTime() throws IOException {
        Scene scene = new Scene(scratch);
        scene.draft.attach("belt", Kind.TREADMILL, Channel.SPEED, Channel.HEART_RATE);

        scene.draft.at(0.013).sample("belt", Map.of("speed", 1.5));
        scene.draft.at(0.777).sample("belt", Map.of("speed", 1.5, "heart_rate", Double.NaN));
        scene.finish(Setup.NONE);
        Map<String, Decoded> streams = streams(scene);

        assertThat(streams.get("belt.speed").samples()).containsExactly("0.013=1.5", "0.777=1.5");
        assertThat(streams.get("belt.heart_rate").samples()).containsExactly("0.777=NaN");
        assertThat(streams.get("belt.speed").xml())
                .contains("<nominal_srate>0<", "<unit>m/s<", "<sample_count>2<", "<last_timestamp>0.777<");
    }

    @Test
    void stagesMarkersAndEventsHaveStreamsOfText() throws IOException {
        Map<String, Decoded> streams = streams(new Scene(scratch).twoStages());
        assertThat(streams.get("markers").samples())
                .containsExactly("0.0=Stage 1: easy", "60.0=Stage 2: hard", "70.0=lactate 2.4");
        assertThat(streams.get("events").samples()).last().asString().startsWith("70.0={\"type\":\"marker\"");
    }
}
