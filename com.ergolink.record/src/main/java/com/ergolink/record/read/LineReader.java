package com.ergolink.record.read;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads one file from its first line to its last. */
interface LineReader extends Closeable {
    /** The next line, or null at the end. */
    @Nullable
    Line next() throws IOException;
}
