package com.ergolink.record.read;

import com.ergolink.api.Channel;
import com.ergolink.api.Event;
import com.ergolink.api.Message;
import com.ergolink.api.record.Replay;
import com.ergolink.api.record.Summary;
import com.ergolink.record.format.Manifest;
import com.ergolink.record.format.RecordedDevice;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;

/** Merges a folder's files by time. */
public final class FolderReplay implements Replay {
    private record Head(LineReader.Line line, int file) {}

    /** At equal times the events come first, so that a device attaches before its first sample. */
    private static final Comparator<Head> BY_TIME =
            Comparator.<Head>comparingLong(head -> head.line().micros()).thenComparingInt(Head::file);

    private final FolderSummary summary;
    private final Path folder;
    private final Manifest manifest;
    private volatile long[] lengths;

    public FolderReplay(FolderSummary summary) {
        this.summary = summary;
        folder = summary.folder();
        manifest = summary.manifest();
        lengths = new long[manifest.devices().size() + 1];
        Arrays.fill(lengths, Long.MAX_VALUE);
    }

    @Override
    public Summary summary() {
        return summary;
    }

    @Override
    public List<Channel> channels(String device) {
        return manifest.devices().stream()
                .filter(each -> each.id().equals(device))
                .findFirst()
                .map(RecordedDevice::channels)
                .orElse(List.of());
    }

    /** One pass, with the rows as samples. */
    public void read(Consumer<? super Message> reader) throws IOException {
        play(new Visitor() {
            @Override
            public void row(Row row) {
                reader.accept(((CsvRow) row).toSample(manifest.start()));
            }

            @Override
            public void event(long micros, Event event) {
                reader.accept(event);
            }
        });
    }

    @Override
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
            head.line().showTo(visitor);
            advance(files, head.file(), read, heads);
        }
        return read;
    }

    private void advance(List<LineReader> files, int file, long[] read, Queue<Head> heads) throws IOException {
        LineReader.Line line = read[file] < lengths[file] ? files.get(file).next() : null;
        if (line != null) {
            read[file]++;
            heads.add(new Head(line, file));
        }
    }
}
