package com.ergolink.record.read;

import com.ergolink.record.format.Manifest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * A recording's lines, merged by time, as often as they are needed. Every pass gives the lines of the first, even if
 * the files have grown since.
 */
public final class Replay {
    /** Takes the lines of one pass. */
    @FunctionalInterface
    public interface Visitor {
        void visit(Line line) throws IOException;
    }

    private record Head(Line line, int file) {}

    /** At equal times the events come first, so that a device attaches before its first sample. */
    private static final Comparator<Head> BY_TIME =
            Comparator.<Head>comparingLong(head -> head.line().micros()).thenComparingInt(Head::file);

    private final Path folder;
    private final Manifest manifest;
    private long[] lengths;

    public Replay(Path folder, Manifest manifest) {
        this.folder = folder;
        this.manifest = manifest;
        lengths = new long[manifest.devices().size() + 1];
        Arrays.fill(lengths, Long.MAX_VALUE);
    }

    public Path folder() {
        return folder;
    }

    public Manifest manifest() {
        return manifest;
    }

    public void play(Visitor visitor) throws IOException {
        List<LineReader> files = new ArrayList<>();
        try {
            files.add(new EventReader(folder.resolve(Manifest.EVENTS), manifest.start()));
            boolean finished =
                    manifest.ending().filter(end -> end.failure().isEmpty()).isPresent();
            for (var device : manifest.devices()) {
                files.add(new RowReader(folder, device, finished));
            }
            lengths = merge(files, visitor);
        } finally {
            for (LineReader file : files) {
                file.close();
            }
        }
    }

    private long[] merge(List<LineReader> files, Visitor visitor) throws IOException {
        long[] read = new long[files.size()];
        Queue<Head> heads = new PriorityQueue<>(BY_TIME);
        for (int file = 0; file < files.size(); file++) {
            advance(files, file, read, heads);
        }
        for (Head head = heads.poll(); head != null; head = heads.poll()) {
            visitor.visit(head.line());
            advance(files, head.file(), read, heads);
        }
        return read;
    }

    private void advance(List<LineReader> files, int file, long[] read, Queue<Head> heads) throws IOException {
        Line line = read[file] < lengths[file] ? files.get(file).next() : null;
        if (line != null) {
            read[file]++;
            heads.add(new Head(line, file));
        }
    }
}
