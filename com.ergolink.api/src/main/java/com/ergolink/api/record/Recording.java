package com.ergolink.api.record;

import com.ergolink.api.Event;
import com.ergolink.api.Message;
import com.ergolink.api.RefusedException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A recording on disk. It holds no file open between calls, and reads in constant memory. A line that cannot be read
 * gives a {@link RefusedException} that names file and line; only a last line that was cut short is passed over.
 */
@ProviderType
public interface Recording {
    /** As it was when it was opened. */
    Summary summary();

    /** Passes on every sample and event, the files merged by time, each file in its own order. */
    void read(Consumer<? super Message> reader) throws IOException;

    /**
     * Writes an export to a file, which appears whole or not at all. One that exists is replaced.
     *
     * @throws RefusedException if the file is part of a recording, or this recording has nothing for that format
     */
    void export(Export export, Path file) throws IOException;

    /** Writes an export to a stream, and leaves it open. A damaged recording is refused before the first byte. */
    void export(Export export, OutputStream out) throws IOException;

    /** The same lines as {@link #read} gives, faster, and the same in every pass. */
    Replay replay() throws IOException;

    /**
     * Adds an event to the file of entries, also while the recording is written, and from several processes at once. It
     * is on the disk when this returns. Operators' entries go through {@code Results}, which checks them.
     */
    void append(Event event) throws IOException;

    /** What was {@linkplain #append appended}, in that order. */
    List<Event> appended() throws IOException;
}
