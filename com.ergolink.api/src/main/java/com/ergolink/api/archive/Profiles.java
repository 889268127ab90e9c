package com.ergolink.api.archive;

import com.ergolink.api.RefusedException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** Gives a report the subject's name and date of birth, which no recording holds. A service that needs no other. */
@ProviderType
public interface Profiles {
    /**
     * The profile that is saved under this id in the archive where the recording lies. It reads one small file.
     *
     * @throws RefusedException if that file is damaged
     */
    Optional<Profile> find(Path recording, String subjectId) throws IOException;
}
