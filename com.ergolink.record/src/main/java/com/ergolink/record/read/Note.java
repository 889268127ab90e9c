package com.ergolink.record.read;

import com.ergolink.api.Event;

/** A line of the file of events. */
public record Note(long micros, Event event) implements Line {
    public boolean is(String type) {
        return event.type().equals(type);
    }
}
