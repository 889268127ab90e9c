package com.ergolink.archive;

import com.ergolink.api.archive.Archive;
import com.ergolink.api.archive.Archives;
import com.ergolink.api.record.RecordingStore;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Archives as plain folders. */
@Component
public final class FolderArchives implements Archives {
    private final RecordingStore recordings;
    private final Clock clock;

    @Activate
    public FolderArchives(@Reference RecordingStore recordings) {
        this(recordings, Clock.system(ZoneId.systemDefault()));
    }

    FolderArchives(RecordingStore recordings, Clock clock) {
        this.recordings = recordings;
        this.clock = clock;
    }

    @Override
    public Archive open(Path folder) {
        return new FolderArchive(folder, recordings, clock);
    }
}
