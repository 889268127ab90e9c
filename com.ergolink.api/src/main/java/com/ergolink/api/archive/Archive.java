package com.ergolink.api.archive;

import java.io.IOException;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The recordings in one folder, with their subjects and a bin. Any thread may call it.
 *
 * <p>The folders are the truth: each call sees what a person or another process has added, changed or removed. A
 * change is on the disk when its method returns. Links to folders are not followed.
 *
 * <p>A recording goes by its {@link Listing#name}. A name that is not one of these, such as a path, gives a {@link
 * NotInArchiveException}. To change a recording that is being written gives an {@link InUseException}.
 */
@ProviderType
public interface Archive {
    Path folder();

    Subjects subjects();

    Page search(Query query) throws IOException;

    /** The recording of this name, which is not in the bin. */
    Listing recording(String name) throws IOException;

    /**
     * Moves a recording into the bin.
     *
     * @return its name there, which has a number added if the bin had one of that name
     */
    String bin(String name) throws IOException;

    /**
     * Takes a recording out of the bin.
     *
     * @return its name now, which has a number added if that name was taken meanwhile
     */
    String restore(String nameInBin) throws IOException;

    /** Deletes a recording of the bin for good. */
    void purge(String nameInBin) throws IOException;

    /**
     * Files a test under another subject, whose sex, age on that day, height and weight it takes. Its readings, events
     * and entries stay as they are.
     *
     * @throws NotInArchiveException also if there is no such subject
     */
    Listing move(String name, String subjectId) throws IOException;
}
