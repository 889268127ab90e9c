package com.ergolink.record.read;

import com.ergolink.common.measure.Micros;
import com.ergolink.record.format.Manifest;
import com.ergolink.record.format.RecordedDevice;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells how far an unfinished recording got from the ends of its files, so that listing one costs little. */
final class LastLines {
    private static final int TAIL = 8192;
    private static final Pattern TIME = Pattern.compile("(\\d{1,9}(?:\\.\\d+)?)(?:,.*)?");

    private LastLines() {}

    static long micros(Path folder, Manifest manifest) {
        long last = EventReader.parse(lastLine(folder.resolve(Manifest.EVENTS)), manifest.start())
                .map(EventLine::micros)
                .orElse(0L);
        for (RecordedDevice device : manifest.devices()) {
            Matcher row = TIME.matcher(lastLine(folder.resolve(device.file())));
            if (row.matches()) {
                last = Math.max(last, Micros.ofSeconds(Double.parseDouble(row.group(1))));
            }
        }
        return Math.max(0, last);
    }

    /** The last line that has its end; empty if there is none. */
    private static String lastLine(Path path) {
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            long length = file.length();
            byte[] bytes = new byte[(int) Math.min(TAIL, length)];
            file.seek(length - bytes.length);
            file.readFully(bytes);
            String[] lines = new String(bytes, StandardCharsets.UTF_8).split("\r?\n", -1);
            return lines.length < 2 ? "" : lines[lines.length - 2];
        } catch (IOException toldWhenItIsRead) {
            return "";
        }
    }
}
