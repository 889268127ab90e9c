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
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Merges a folder's files by time. */
public final class FolderReplay implements Replay {
    private record Head(LineReader.Line line, LineReader reader, int file) {}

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
    public void play(Predicate<String> devices, Visitor visitor) throws IOException {
        // By their place among the lengths.
        Map<Integer, LineReader> files = new TreeMap<>();
        try {
            files.put(0, new EventReader(folder.resolve(Manifest.EVENTS), manifest.start()));
            boolean finished =
                    manifest.ending().filter(end -> end.failure().isEmpty()).isPresent();
            for (int i = 0; i < manifest.devices().size(); i++) {
                RecordedDevice device = manifest.devices().get(i);
                if (devices.test(device.id())) {
                    files.put(i + 1, new RowReader(folder, device, finished));
                }
            }
            lengths = merge(files, visitor);
        } finally {
            for (LineReader file : files.values()) {
                file.close();
            }
        }
    }

    private long[] merge(Map<Integer, LineReader> files, Visitor visitor) throws IOException {
        long[] read = lengths.clone();
        Queue<Head> heads = new PriorityQueue<>(BY_TIME);
        for (Map.Entry<Integer, LineReader> file : files.entrySet()) {
            read[file.getKey()] = 0;
            advance(file.getValue(), file.getKey(), read, heads);
        }
        for (Head head = heads.poll(); head != null; head = heads.poll()) {
            head.line().showTo(visitor);
            advance(head.reader(), head.file(), read, heads);
        }
        return read;
    }

    private void advance(LineReader reader, int file, long[] read, Queue<Head> heads) throws IOException {
        LineReader.Line line = read[file] < lengths[file] ? reader.next() : null;
        if (line != null) {
            read[file]++;
            heads.add(new Head(line, reader, file));
        }
    }
}
