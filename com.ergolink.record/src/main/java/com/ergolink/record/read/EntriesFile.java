package com.ergolink.record.read;

import com.ergolink.api.Event;
import com.ergolink.api.RefusedException;
import com.ergolink.common.file.Faults;
import com.ergolink.common.file.HeldFile;
import com.ergolink.common.json.JsonValues;
import com.ergolink.record.format.Manifest;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The file of what was added to a recording by hand, one event a line. Each line goes out in one write to a file that
 * is open for appending, so those of several processes do not mix. A lock does the same for network drives; since a
 * process loses its lock when it closes the file anywhere, one object takes all of its calls in turn.
 */
public final class EntriesFile {
    /** Closes a line that was cut short, and so never confirmed. Any other line that cannot be read is refused. */
    private static final String CUT = " (cut short)";

    private static final long BEYOND_CONTENT = Integer.MAX_VALUE - 1;
    private static final long LARGEST_MB = 16;

    public synchronized void append(Path folder, Event event) throws IOException {
        Path file = folder.resolve(Manifest.ENTRIES);
        String line = JsonValues.line(event.toJson()) + "\n";
        try (FileOutputStream out = HeldFile.patiently(file, () -> new FileOutputStream(file.toFile(), true));
                RandomAccessFile written = new RandomAccessFile(file.toFile(), "r")) {
            lock(out.getChannel());
            requireModest(file, written.length() + 6L * line.length());
            out.write((endsWithinLine(written) ? CUT + "\n" + line : line).getBytes(StandardCharsets.UTF_8));
            out.getFD().sync();
        } catch (IOException fault) {
            throw Faults.cannotWrite(file, fault);
        }
        syncName(folder);
    }

    private static void lock(FileChannel channel) {
        try {
            channel.lock(BEYOND_CONTENT, 1, false);
        } catch (IOException | OverlappingFileLockException noLocksHere) {
            // Appending is safe without one on every local disk.
        }
    }

    private static boolean endsWithinLine(RandomAccessFile file) throws IOException {
        long length = file.length();
        file.seek(Math.max(0, length - 1));
        return length > 0 && file.read() != '\n';
    }

    private static void syncName(Path folder) {
        try (FileChannel names = FileChannel.open(folder, StandardOpenOption.READ)) {
            names.force(true);
        } catch (IOException onWindows) {
            // There a folder cannot be opened, and the file's name is stored with its content.
        }
    }

    public synchronized List<Event> read(Path folder) throws IOException {
        Path file = folder.resolve(Manifest.ENTRIES);
        byte[] bytes;
        try {
            requireModest(file, Files.size(file));
            bytes = HeldFile.patiently(file, () -> Files.readAllBytes(file));
        } catch (NoSuchFileException nothingEntered) {
            return List.of();
        } catch (IOException fault) {
            throw Faults.cannotRead(file, fault);
        }
        String[] lines = new String(bytes, StandardCharsets.UTF_8).split("\r?\n", -1);
        List<Event> events = new ArrayList<>();
        for (int i = 0; i < lines.length; i++) {
            boolean cut = lines[i].endsWith(CUT);
            String line = lines[i].substring(0, lines[i].length() - (cut ? CUT.length() : 0));
            Optional<EventLine> parsed = EventReader.parse(line, Instant.EPOCH);
            if (parsed.isPresent()) {
                events.add(parsed.get().event());
            } else if (!cut && !line.isBlank() && i < lines.length - 1) {
                throw Faults.badLine(
                        file, i + 1L, "this is no JSON object with a type and a time t; mend or delete it");
            }
        }
        return events;
    }

    private static void requireModest(Path file, long bytes) {
        if (bytes > LARGEST_MB << 20) {
            throw new RefusedException(file + " may hold " + LARGEST_MB + " MB of entries, and no more");
        }
    }
}
