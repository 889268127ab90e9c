package com.ergolink.api.launch;

import com.ergolink.api.RefusedException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Changes settings so that they hold across restarts. A service of the launcher; another framework keeps its
 * configurations in its own way, and has none. Any thread may call it.
 */
@ProviderType
public interface SavedSettings {
    /** The keys that are set for a PID, with their values as they are written. Defaults are not among them. */
    Map<String, String> read(String pid);

    /**
     * Checks the changes, writes them to the disk all at once, and hands them to Config Admin, which tells the
     * components a moment later. The other keys keep their values.
     *
     * @param changes values as a person would write them, each on one line; an empty one restores the default
     * @throws RefusedException if the PID or a key is unknown, or a value is bad; nothing is changed then
     * @throws IOException if they cannot be written; nothing is changed then
     */
    void save(String pid, Map<String, String> changes) throws IOException;

    /**
     * The folder that changes are written to, which also takes files that belong with them, such as a logo. It is the
     * settings folder, or one of the user's own if the installation is read-only.
     *
     * @throws IOException if there is none that can be written
     */
    Path folder() throws IOException;
}
