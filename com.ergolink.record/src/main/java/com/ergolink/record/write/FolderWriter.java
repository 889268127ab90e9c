package com.ergolink.record.write;

import com.ergolink.api.Event;
import com.ergolink.api.Message;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Sample;
import com.ergolink.api.Subscriber;
import com.ergolink.common.file.Faults;
import com.ergolink.common.file.HeldFileException;
import com.ergolink.common.file.WholeFile;
import com.ergolink.common.json.JsonValues;
import com.ergolink.common.measure.Micros;
import com.ergolink.record.format.Manifest;
import com.ergolink.record.format.RecordedDevice;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The files of one recording. Messages wait in memory until {@link #flush}, which writes the manifest before the rows
 * that need it, so that the folder can be read whenever the process dies.
 *
 * <p>After a failed write it takes no more samples, and spends the space that it held back on the test's last events.
 */
public final class FolderWriter implements Subscriber {
    private static final int ROOM_FOR_LAST_EVENTS = 32 * 1024;

    private final Path folder;
    private final Manifest opening;
    private final AppendFile.Disk disk;
    private final FileNames names;
    private final FolderLock lock;
    private final PatientFile events;
    private final StringBuilder waitingEvents = new StringBuilder();
    private final Map<String, DeviceTable> tables = new LinkedHashMap<>();
    private List<RecordedDevice> inManifest = List.of();
    private boolean devicesChanged;
    private Instant lastHeard;
    private long missed;
    private @Nullable Event end;
    private @Nullable String failure;
    private boolean finished;

    private FolderWriter(Path folder, Manifest opening, AppendFile.Disk disk, FolderLock lock) throws IOException {
        this.folder = folder;
        this.opening = opening;
        this.disk = disk;
        this.lock = lock;
        names = new FileNames(folder);
        lastHeard = opening.start();
        byte[] text = opening.text();
        WholeFile.write(folder.resolve(Manifest.FILE), out -> out.write(text));
        lock.reserve(ROOM_FOR_LAST_EVENTS + text.length);
        events = new PatientFile(folder.resolve(Manifest.EVENTS), disk);
    }

    /** Begins a recording, or leaves none of its files behind. */
    public static FolderWriter create(Path folder, Manifest opening, AppendFile.Disk disk) throws IOException {
        claim(folder);
        FolderLock lock = null;
        try {
            lock = new FolderLock(folder);
            return new FolderWriter(folder, opening, disk, lock);
        } catch (IOException fault) {
            if (lock != null) {
                lock.close();
            }
            Files.deleteIfExists(folder.resolve(Manifest.FILE));
            Files.deleteIfExists(folder.resolve(Manifest.EVENTS));
            throw Faults.cannotWrite(folder, fault);
        }
    }

    /** Of two processes that race for a folder, only one can make the file of events. */
    private static void claim(Path folder) throws IOException {
        String taken = folder + " holds a recording already, which is never overwritten: choose another folder";
        if (Files.exists(folder.resolve(Manifest.FILE))) {
            throw new RefusedException(taken);
        }
        try {
            Files.createFile(folder.resolve(Manifest.EVENTS));
        } catch (FileAlreadyExistsException fault) {
            throw new RefusedException(taken, fault);
        } catch (IOException fault) {
            throw Faults.cannotWrite(folder, fault);
        }
    }

    @Override
    public synchronized void accept(Message message) {
        if (finished) {
            return;
        }
        lastHeard = message.time();
        try {
            if (message instanceof Event event) {
                add(event);
            } else if (message instanceof Sample sample && failure == null) {
                devicesChanged |= table(sample.device()).add(sample);
            }
        } catch (IOException fault) {
            fail(fault);
        } catch (RefusedException badChannel) {
            devicesChanged = true;
            noteError("a message was not recorded: " + badChannel.getMessage());
        }
    }

    private void add(Event event) throws IOException {
        note(event);
        // The end of a test on another machine is not the end of this recording.
        if (event.type().equals(Event.END)
                && (event.device().isEmpty()
                        || event.device().equals(opening.setup().machine()))) {
            end = event;
        }
        if (DeviceFilter.DESCRIBING.contains(event.type()) && event.device().isPresent() && failure == null) {
            table(event.device().get()).describe(event.details());
            devicesChanged = true;
        }
    }

    private DeviceTable table(String id) throws IOException {
        DeviceTable table = tables.get(id);
        if (table == null) {
            table = new DeviceTable(id, names.create(id), opening.start(), disk);
            tables.put(id, table);
            devicesChanged = true;
        }
        return table;
    }

    @Override
    public synchronized void missed(long count) {
        missed += count;
        note(new Event(Event.MISSED, Optional.empty(), lastHeard, Map.of("count", count)));
    }

    /** Records those of all the messages missed that {@link #missed} was never told of. */
    synchronized void missedInAll(long count) {
        if (count > missed) {
            missed(count - missed);
        }
    }

    private void note(Event event) {
        try {
            waitingEvents.append(JsonValues.line(event.toJson())).append('\n');
        } catch (IOException notJson) {
            noteError("an event of type " + event.type() + " was not recorded, since its details are no JSON");
        }
    }

    private void noteError(String message) {
        note(new Event(Event.ERROR, Optional.empty(), lastHeard, Map.of("message", message)));
    }

    /** Hands what waits to the system. */
    public synchronized void flush() {
        if (!finished) {
            flushSamples(false);
            flushEvents();
        }
    }

    private void flushSamples(boolean last) {
        if (failure != null) {
            return;
        }
        try {
            if (devicesChanged) {
                List<RecordedDevice> devices =
                        tables.values().stream().map(DeviceTable::entry).toList();
                store(manifest(devices, Optional.empty()));
                inManifest = devices;
                devicesChanged = false;
            }
            for (DeviceTable table : tables.values()) {
                table.flush();
            }
            for (DeviceTable table : tables.values()) {
                table.completeHeader(last);
            }
        } catch (IOException fault) {
            fail(fault);
        }
    }

    private void flushEvents() {
        if (waitingEvents.isEmpty() && events.isOpen()) {
            return;
        }
        try {
            events.append(waitingEvents.toString().getBytes(StandardCharsets.UTF_8));
            waitingEvents.setLength(0);
        } catch (IOException fault) {
            if (failure == null) {
                fail(fault);
                flushEvents();
            } else {
                waitingEvents.setLength(0);
            }
        }
    }

    /** Waits for the disk, and holds up neither {@link #accept} nor {@link #flush} meanwhile. */
    void sync() {
        try {
            events.sync();
            for (DeviceTable table : tables()) {
                table.sync();
            }
        } catch (IOException fault) {
            fail(fault);
        }
    }

    private synchronized List<DeviceTable> tables() {
        return List.copyOf(tables.values());
    }

    private synchronized void fail(IOException fault) {
        if (failure != null) {
            return;
        }
        String message = Faults.cannotWrite(folder, fault).getMessage() + ". What was recorded until now is kept";
        failure = message;
        noteError(message);
        try {
            lock.freeReserve();
        } catch (IOException diskGone) {
            // Then the last events fail too, and the failure is told all the same.
        }
    }

    public synchronized Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    boolean hasWorkout() {
        return opening.setup().workout().isPresent();
    }

    /** The details of the last {@link Event#END} heard. */
    synchronized Optional<Map<String, @Nullable Object>> heardOutcome() {
        return Optional.ofNullable(end).map(Event::details);
    }

    /** Writes the outcome last, so that a recording which has one is on the disk. */
    public synchronized void finish(Instant time, Map<String, @Nullable Object> outcome) {
        if (finished) {
            return;
        }
        finished = true;
        if (end == null) {
            note(new Event(Event.END, Optional.empty(), time, outcome));
        }
        flushSamples(true);
        flushEvents();
        tables.values().forEach(this::attempt);

        attempt(events);
        attempt(lock::freeReserve);
        Manifest.Ending ending = new Manifest.Ending(Micros.between(opening.start(), time), outcome, failure());
        attempt(() -> store(manifest(inManifest, Optional.of(ending))));
        try {
            lock.close();
        } catch (IOException leftBehind) {
            // A lock file beside an outcome means nothing to a reader.
        }
    }

    /** While another program holds the manifest, a stand-in takes what it should say. */
    private void store(Manifest manifest) throws IOException {
        byte[] text = manifest.text();
        try {
            disk.replace(folder.resolve(Manifest.FILE), out -> out.write(text));
            WholeFile.discard(folder.resolve(Manifest.STAND_IN));
        } catch (HeldFileException held) {
            disk.replace(folder.resolve(Manifest.STAND_IN), out -> out.write(text));
        }
    }

    private void attempt(Closeable step) {
        try {
            step.close();
        } catch (IOException fault) {
            fail(fault);
        }
    }

    private Manifest manifest(List<RecordedDevice> devices, Optional<Manifest.Ending> ending) {
        return new Manifest(opening.version(), opening.start(), opening.setup(), devices, ending);
    }
}
