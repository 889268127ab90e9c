package com.ergolink.api.record;

import com.ergolink.api.RefusedException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.osgi.annotation.versioning.ProviderType;

/** Writes, finds and opens recordings. A service that needs a lab, which {@link RecordingStore} does not. When it goes, it finishes those that it is writing. */
@ProviderType
public interface Recordings {
    /**
     * Records everything that happens in the lab from now on, also on devices that attach later.
     *
     * @param folder is made if need be, and may hold other files
     * @throws RefusedException if it holds a recording already, or is no folder
     * @throws IOException if it cannot be written
     */
    Recorder start(Path folder, Setup setup) throws IOException;

    /** As {@link #start(Path, Setup)}, in a new folder within {@code parent} that is named after the local date and time. */
    Recorder startIn(Path parent, Setup setup) throws IOException;

    /**
     * As {@link #start(Path, Setup)}, of some devices only. What concerns no one device is always recorded.
     *
     * @param recorded is asked with the device's id for each message, so it must be quick. Its answers may change
     */
    Recorder start(Path folder, Setup setup, Predicate<String> recorded) throws IOException;

    /** As {@link #startIn(Path, Setup)}, of some devices only. */
    Recorder startIn(Path parent, Setup setup, Predicate<String> recorded) throws IOException;

    /**
     * Opens a recording as it is, finished or not, and changes nothing in it.
     *
     * @throws RefusedException if the folder holds none, or one that is damaged or of a later format
     */
    Recording open(Path folder) throws IOException;

    /** The recordings in the folders directly within {@code parent}, newest first; none if it does not exist. */
    List<Summary> list(Path parent) throws IOException;

    /**
     * The folders of this user's recordings whose process died before it could finish them. Each is returned once, so
     * tell the user. One that a live process is writing is not among them.
     */
    List<Path> claimAbandoned();
}
