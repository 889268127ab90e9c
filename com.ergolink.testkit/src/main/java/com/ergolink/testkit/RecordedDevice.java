package com.ergolink.testkit;

import com.ergolink.serial.core.VirtualTime;
import com.ergolink.serial.line.Endpoint;
import com.ergolink.serial.line.Line;
import com.ergolink.serial.line.Receiver;
import com.ergolink.serial.trace.Playback;
import com.ergolink.serial.trace.ReplayEndpoint;
import com.ergolink.serial.trace.Trace;
import com.ergolink.serial.trace.TraceEntry;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A trace's device on a virtual clock. Each opening plays the next recorded connection. */
final class RecordedDevice implements Endpoint, VirtualTime.Actor {
    private final Trace trace;
    private final VirtualTime time;
    private final List<Playback> played = new ArrayList<>();
    private @Nullable Playing playing;

    RecordedDevice(Trace trace, VirtualTime time) {
        this.trace = trace;
        this.time = time;
    }

    @Override
    public boolean isSerial() {
        return trace.isSerial();
    }

    @Override
    public Line open(Receiver receiver) throws IOException {
        if (played.size() == trace.connections().size()) {
            throw new IOException(ReplayEndpoint.ENDED);
        }
        Playback playback = new Playback(trace.connections().get(played.size()), time.now());
        played.add(playback);
        Playing line = new Playing(playback, receiver);
        playing = line;
        return line;
    }

    @Override
    public Instant due() {
        return playing == null ? Instant.MAX : playing.playback.due();
    }

    @Override
    public void advance(Instant now) {
        Playing line = playing;
        if (line == null) {
            return;
        }
        line.playback.play(now).ifPresent(line.receiver::received);
        if (line.playback.isOver()) {
            playing = null;
            line.receiver.ended(ReplayEndpoint.ENDED);
        }
    }

    boolean isOver() {
        return playing == null && played.size() == trace.connections().size();
    }

    int departures() {
        return played.stream().mapToInt(Playback::departures).sum();
    }

    private final class Playing implements Line {
        private final Playback playback;
        private final Receiver receiver;

        Playing(Playback playback, Receiver receiver) {
            this.playback = playback;
            this.receiver = receiver;
        }

        @Override
        public void write(byte[] bytes) {
            playback.cue(new TraceEntry(time.now(), TraceEntry.Type.SENT, bytes));
        }

        @Override
        public void setBaud(int baud) {
            playback.cue(TraceEntry.baud(time.now(), baud));
        }

        @Override
        public void close() {
            playing = null;
        }
    }
}
