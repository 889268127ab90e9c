package com.ergolink.record;

import com.ergolink.api.RefusedException;
import com.ergolink.api.record.Exports;
import com.ergolink.api.record.Recording;
import com.ergolink.api.record.RecordingStore;
import com.ergolink.api.record.Summary;
import com.ergolink.common.file.Faults;
import com.ergolink.record.format.Manifest;
import com.ergolink.record.read.EntriesFile;
import com.ergolink.record.read.FolderSummary;
import com.ergolink.record.write.AppendFile;
import com.ergolink.record.write.FolderLock;
import com.ergolink.record.write.FolderWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.osgi.annotation.bundle.Requirement;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Finds and opens recordings, and knows which of them this process is writing. */
@Component(service = {RecordingStore.class, FolderStore.class})
@Requirement(
        namespace = "osgi.service",
        filter = "(objectClass=com.ergolink.api.record.Exports)",
        effective = "active",
        resolution = Requirement.Resolution.OPTIONAL,
        cardinality = Requirement.Cardinality.MULTIPLE)
public final class FolderStore implements RecordingStore {
    private final EntriesFile entries = new EntriesFile();

    /** By real path. */
    private final Set<Path> writing = ConcurrentHashMap.newKeySet();

    /** Dynamic, so that no recording ends because the exports are updated. */
    @Reference
    private volatile List<Exports> exports = List.of();

    /** Without a framework, it has no exports. */
    public FolderStore() {}

    /** For use without a framework. */
    public FolderStore(Exports exports) {
        this.exports = List.of(exports);
    }

    @Override
    public Recording open(Path folder) throws IOException {
        return new FolderRecording(read(folder), this);
    }

    FolderSummary read(Path folder) throws IOException {
        return FolderSummary.read(folder, this::isLive);
    }

    @Override
    public List<Summary> list(Path parent) throws IOException {
        if (!Files.isDirectory(parent)) {
            return List.of();
        }
        try (Stream<Path> folders = Files.list(parent)) {
            return folders.filter(folder -> Files.exists(folder.resolve(Manifest.FILE)))
                    .map(this::summary)
                    .sorted(Comparator.comparing(Summary::start)
                            .thenComparing(Summary::folder)
                            .reversed())
                    .toList();
        } catch (IOException fault) {
            throw Faults.cannotRead(parent, fault);
        }
    }

    @Override
    public Summary summary(Path folder) {
        try {
            return read(folder);
        } catch (IOException | RefusedException fault) {
            return FolderSummary.damaged(folder, String.valueOf(fault.getMessage()));
        }
    }

    synchronized FolderWriter create(Path folder, Manifest opening, AppendFile.Disk disk) throws IOException {
        Path real = folder.toRealPath();
        FolderWriter writer = FolderWriter.create(folder, opening, disk);
        writing.add(real);
        return writer;
    }

    void finished(Path realFolder) {
        writing.remove(realFolder);
    }

    /** It waits for {@link #create}, since to look at a lock of this process would release it. */
    synchronized boolean isLive(Path folder) {
        try {
            return writing.contains(folder.toRealPath()) || FolderLock.isHeld(folder);
        } catch (IOException gone) {
            return false;
        }
    }

    EntriesFile entries() {
        return entries;
    }

    Exports exports() {
        return exports.stream()
                .findFirst()
                .orElseThrow(() -> new RefusedException(
                        "nothing can be exported: start the bundles com.ergolink.results and com.ergolink.export"));
    }
}
