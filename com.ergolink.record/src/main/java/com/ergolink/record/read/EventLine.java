package com.ergolink.record.read;

import com.ergolink.api.Event;
import com.ergolink.api.record.Replay;
import java.io.IOException;

/** A line of the file of events. */
record EventLine(long micros, Event event) implements LineReader.Line {
    @Override
    public void showTo(Replay.Visitor visitor) throws IOException {
        visitor.event(micros, event);
    }
}
