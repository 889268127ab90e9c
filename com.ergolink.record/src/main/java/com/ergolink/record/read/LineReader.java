package com.ergolink.record.read;

import com.ergolink.api.record.Replay;
import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads one file from its first line to its last. */
interface LineReader extends Closeable {
    /** A line of one of a recording's files. */
    interface Line {
        /** From the start of the recording. */
        long micros();

        void showTo(Replay.Visitor visitor) throws IOException;
    }

    /** The next line, or null at the end. */
    @Nullable
    Line next() throws IOException;
}
