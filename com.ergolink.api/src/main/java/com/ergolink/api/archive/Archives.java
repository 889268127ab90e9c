package com.ergolink.api.archive;

import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/** Opens archives. A service. */
@ProviderType
public interface Archives {
    /**
     * The archive of the recordings directly within a folder, which need not exist yet. It reads nothing until it is
     * asked, and holds no file open. Keep it: its first search reads every recording, and later ones only what changed.
     */
    Archive open(Path folder);
}
