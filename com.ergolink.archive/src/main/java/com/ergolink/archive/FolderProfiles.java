package com.ergolink.archive;

import com.ergolink.api.archive.Profile;
import com.ergolink.api.archive.Profiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** Finds a profile beside a recording, or beside the bin that it is in. */
@Component
public final class FolderProfiles implements Profiles {
    @Override
    public Optional<Profile> find(Path recording, String subjectId) throws IOException {
        Path folder = recording.toRealPath().getParent();
        if (folder != null && folder.endsWith(FolderArchive.BIN)) {
            folder = folder.getParent();
        }
        return folder == null ? Optional.empty() : new ProfileFolder(folder).read(subjectId);
    }
}
