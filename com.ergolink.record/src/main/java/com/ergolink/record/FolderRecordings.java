package com.ergolink.record;

import com.ergolink.api.Lab;
import com.ergolink.api.LabClock;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Registration;
import com.ergolink.api.StopCause;
import com.ergolink.api.record.Recorder;
import com.ergolink.api.record.Recording;
import com.ergolink.api.record.Recordings;
import com.ergolink.api.record.Setup;
import com.ergolink.api.record.Summary;
import com.ergolink.common.file.Faults;
import com.ergolink.record.format.Manifest;
import com.ergolink.record.write.AppendFile;
import com.ergolink.record.write.FolderWriter;
import com.ergolink.record.write.LabRecorder;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Records the lab in folders of format 1. */
@Component(configurationPid = "com.ergolink.record")
@Designate(ocd = FolderRecordings.Settings.class)
public final class FolderRecordings implements Recordings {
    private static final DateTimeFormatter FOLDER_NAME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd_HH-mm-ss", Locale.ROOT);

    @ObjectClassDefinition(name = "Ergolink recordings")
    @interface Settings {
        @AttributeDefinition(
                description = "The folder where running recordings are noted, so that one whose process died is found"
                        + " again. If empty, the user's folder for program state. It is read at the start.",
                required = false)
        String journal() default "";
    }

    private final FolderStore store;
    private final Lab lab;
    private final LabClock clock;
    private final String version;
    private final RunningRecordings journal;
    private final AppendFile.Disk disk;
    private final ZoneId zone = ZoneId.systemDefault();

    /** By real path. */
    private final Map<Path, LabRecorder> recorders = new ConcurrentHashMap<>();

    @Activate
    public FolderRecordings(
            @Reference Lab lab,
            @Reference LabClock clock,
            @Reference FolderStore store,
            BundleContext context,
            Settings settings) {
        this(
                store,
                lab,
                clock,
                context.getBundle().getVersion().toString(),
                settings.journal().isBlank() ? RunningRecordings.usualHome() : Path.of(settings.journal()),
                AppendFile.Disk.REAL);
    }

    /** For use without a framework, and without exports. */
    public FolderRecordings(Lab lab, LabClock clock, String version, Path journal) {
        this(new FolderStore(), lab, clock, version, journal, AppendFile.Disk.REAL);
    }

    FolderRecordings(FolderStore store, Lab lab, LabClock clock, String version, Path journal, AppendFile.Disk disk) {
        this.store = store;
        this.lab = lab;
        this.clock = clock;
        this.version = version;
        this.journal = new RunningRecordings(journal);
        this.disk = disk;
    }

    /** Without this method a change of settings would restart the service, and end the recording of a running test. */
    @Modified
    void keepRecording() {}

    @Deactivate
    void finishAll() {
        recorders.values().forEach(recorder -> recorder.close(StopCause.SHUTDOWN, "Ergolink was shut down"));
    }

    @Override
    public Recorder start(Path folder, Setup setup) throws IOException {
        return start(folder, setup, device -> true);
    }

    @Override
    public synchronized Recorder start(Path folder, Setup setup, Predicate<String> recorded) throws IOException {
        makeFolder(folder);
        Path real = folder.toRealPath();
        Registration steady = clock.keepSteady();
        FolderWriter writer;
        try {
            writer = store.create(folder, new Manifest(version, clock.now(), setup, List.of(), Optional.empty()), disk);
        } catch (IOException | RuntimeException fault) {
            steady.close();
            throw fault;
        }
        LabRecorder recorder = new LabRecorder(folder, writer, lab, recorded, clock, () -> {
            steady.close();
            journal.remove(real);
            recorders.remove(real);
            store.finished(real);
        });
        recorders.put(real, recorder);
        journal.add(real);
        return recorder;
    }

    @Override
    public Recorder startIn(Path parent, Setup setup) throws IOException {
        return startIn(parent, setup, device -> true);
    }

    @Override
    public Recorder startIn(Path parent, Setup setup, Predicate<String> recorded) throws IOException {
        makeFolder(parent);
        String name = FOLDER_NAME.format(clock.now().atZone(zone));
        for (int number = 1; ; number++) {
            Path folder = parent.resolve(number == 1 ? name : name + "_" + number);
            try {
                Files.createDirectory(folder);
            } catch (FileAlreadyExistsException sameSecond) {
                continue;
            } catch (IOException fault) {
                throw Faults.cannotWrite(parent, fault);
            }
            return start(folder, setup, recorded);
        }
    }

    private static void makeFolder(Path folder) throws IOException {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (FileAlreadyExistsException fault) {
            throw new RefusedException(fault.getFile() + " is a file: name a folder for the recording", fault);
        } catch (IOException fault) {
            throw Faults.cannotWrite(folder, fault);
        }
    }

    @Override
    public Recording open(Path folder) throws IOException {
        return store.open(folder);
    }

    @Override
    public List<Summary> list(Path parent) throws IOException {
        return store.list(parent);
    }

    @Override
    public List<Path> claimAbandoned() {
        List<Path> abandoned = new ArrayList<>();
        for (Path folder : journal.folders()) {
            if (!store.isLive(folder)
                    && journal.remove(folder)
                    && store.summary(folder).condition() == Summary.Condition.UNFINISHED) {
                abandoned.add(folder);
            }
        }
        return abandoned;
    }
}
