package com.ergolink.export;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.record.Export;
import com.ergolink.api.record.Format;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitExportTest {
    private static final int SESSION = 18;
    private static final int LAP = 19;
    private static final int RECORD = 20;
    private static final int EVENT = 21;

    /** 2030-01-01, in seconds from 1989-12-31. */
    private static final long START = 1_262_390_400;

    @TempDir
    Path scratch;

    private record Definition(int global, Map<Integer, Integer> sizes) {}

    /** The messages of one kind, each as its fields by number. */
    private static List<Map<Integer, Long>> messages(byte[] file, int global) {
        ByteBuffer data = ByteBuffer.wrap(file, 14, file.length - 16).order(ByteOrder.LITTLE_ENDIAN);
        Map<Integer, Definition> definitions = new HashMap<>();
        List<Map<Integer, Long>> found = new ArrayList<>();
        while (data.hasRemaining()) {
            int header = data.get();
            if ((header & 0x40) != 0) {
                Definition definition = new Definition(data.getInt() >> 16, new LinkedHashMap<>());
                for (int left = data.get(); left > 0; left--) {
                    definition.sizes().put(data.get() & 0xFF, data.getShort() & 0xFF);
                }
                definitions.put(header & 0x0F, definition);
                continue;
            }
            Map<Integer, Long> fields = new HashMap<>();
            definitions
                    .get(header)
                    .sizes()
                    .forEach((number, size) -> fields.put(
                            number,
                            size == 1
                                    ? data.get() & 0xFFL
                                    : size == 2 ? data.getShort() & 0xFFFFL : data.getInt() & 0xFFFF_FFFFL));
            if (definitions.get(header).global() == global) {
                found.add(fields);
            }
        }
        return found;
    }

    private static int crc(byte[] bytes) {
        int crc = 0;
        for (int bit = 0; bit < bytes.length * 8; bit++) {
            crc = (crc >> 1) ^ (((crc ^ (bytes[bit / 8] >> (bit % 8))) & 1) == 1 ? 0xA001 : 0);
        }
        return crc;
    }

    @Test
    void headerAndChecksumsHold() throws IOException {
        byte[] file = new Scene(scratch).twoStages().bytes(Export.as(Format.FIT));

        assertThat(crc("123456789".getBytes(US_ASCII)))
                .as("the check value of CRC-16/ARC")
                .isEqualTo(0xBB3D);
        assertThat(new String(file, 8, 4, US_ASCII)).isEqualTo(".FIT");
        assertThat(ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).getInt(4))
                .isEqualTo(file.length - 16);
        assertThat(crc(Arrays.copyOf(file, 14))).isZero();
        assertThat(crc(file)).isZero();
    }

    @Test
    void itHasARecordASecondAndALapPerStage() throws IOException {
        byte[] file = new Scene(scratch).twoStages().bytes(Export.as(Format.FIT));

        assertThat(messages(file, RECORD))
                .hasSize(121)
                .element(70)
                .isEqualTo(Map.of(253, START + 70, 3, 170L, 4, 0xFFL, 5, 15_000L, 6, 3000L, 7, 0xFFFFL, 9, 150L));
        assertThat(messages(file, LAP))
                .map(lap -> List.of(lap.get(2), lap.get(7), lap.get(9), lap.get(16)))
                .containsExactly(List.of(START, 60_000L, 12_000L, 159L), List.of(START + 60, 60_000L, 18_000L, 220L));
        assertThat(messages(file, SESSION).get(0)).containsAllEntriesOf(Map.of(5, 1L, 9, 30_000L, 26, 2L));
    }

    @Test
    void aPauseOnTheMachineStopsTheTimer() throws IOException {
        byte[] file = new Scene(scratch).paused(false).bytes(Export.as(Format.FIT));

        // Elapsed and timer time, distance, mean speed and pulse, ascent.
        assertThat(messages(file, SESSION).get(0))
                .containsAllEntriesOf(Map.of(7, 60_000L, 8, 30_000L, 9, 6_000L, 14, 2_000L, 16, 140L, 22, 6L));
        assertThat(messages(file, EVENT))
                .map(event -> (event.get(253) - START) + ":" + event.get(1))
                .containsExactly("0:0", "15:4", "45:0", "60:4");
        assertThat(messages(file, RECORD)).hasSize(31);
    }

    @Test
    void aPlannedPauseIsARestLapThatNoMeanCounts() throws IOException {
        Scene scene = new Scene(scratch).paused(true);
        byte[] file = scene.bytes(Export.as(Format.FIT));

        assertThat(messages(file, LAP)).map(lap -> lap.get(23)).containsExactly(0L, 1L, 0L);
        assertThat(messages(file, SESSION).get(0)).containsAllEntriesOf(Map.of(14, 2_000L, 16, 140L));
        assertThat(scene.text(Format.TCX))
                .containsSubsequence("Active", "Stage 1", "Resting", "Pause", "Active", "Stage 2");
    }
}
