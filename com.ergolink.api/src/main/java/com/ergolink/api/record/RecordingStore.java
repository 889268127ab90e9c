package com.ergolink.api.record;

import com.ergolink.api.RefusedException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Finds and opens recordings. A service that needs no lab, so that an analysis tool can use it alone. */
@ProviderType
public interface RecordingStore {
    /**
     * Opens a recording as it is, finished or not, and changes nothing in it.
     *
     * @throws RefusedException if the folder holds none, or one that is damaged or of a later format
     */
    Recording open(Path folder) throws IOException;

    /** The recordings in the folders directly within {@code parent}, newest first; none if it does not exist. */
    List<Summary> list(Path parent) throws IOException;

    /** The summary of one folder. It never fails: one that cannot be opened is {@link Summary.Condition#DAMAGED}. */
    Summary summary(Path folder);
}
