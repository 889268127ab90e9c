package com.ergolink.record.read;

/** A line of one of a recording's files. */
public sealed interface Line permits Row, Note {
    /** From the start of the recording. */
    long micros();
}
