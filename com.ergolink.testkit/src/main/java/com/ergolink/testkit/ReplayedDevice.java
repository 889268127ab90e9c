package com.ergolink.testkit;

import com.ergolink.api.FlowControl;
import com.ergolink.api.PortSpec;
import com.ergolink.api.SerialFormat;
import com.ergolink.api.scheme.ByteStream;
import com.ergolink.api.scheme.Endpoint;
import com.ergolink.api.scheme.Receiver;
import com.ergolink.serial.trace.PortTrace;
import com.ergolink.serial.trace.TraceEntry;
import com.ergolink.serial.trace.TracePlayer;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A trace's device on a virtual clock. Each opening plays the next recorded connection. */
final class ReplayedDevice implements VirtualTime.Actor {
    private final PortTrace trace;
    private final VirtualTime time;
    private final List<TracePlayer> played = new ArrayList<>();
    private @Nullable Playing playing;

    ReplayedDevice(PortTrace trace, VirtualTime time) {
        this.trace = trace;
        this.time = time;
    }

    Endpoint endpoint(PortSpec port) {
        return new Endpoint() {
            @Override
            public PortSpec port() {
                return port;
            }

            @Override
            public boolean isSerial() {
                return trace.isSerial();
            }

            @Override
            public ByteStream open(Receiver receiver) throws IOException {
                return connect(receiver);
            }
        };
    }

    private ByteStream connect(Receiver receiver) throws IOException {
        if (played.size() == trace.connections().size()) {
            throw new IOException(TracePlayer.ENDED);
        }
        TracePlayer playback = new TracePlayer(trace.connections().get(played.size()), time.now());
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
            line.receiver.ended(TracePlayer.ENDED);
        }
    }

    boolean isOver() {
        return playing == null && played.size() == trace.connections().size();
    }

    int departures() {
        return played.stream().mapToInt(TracePlayer::departures).sum();
    }

    private final class Playing implements ByteStream {
        private final TracePlayer playback;
        private final Receiver receiver;

        Playing(TracePlayer playback, Receiver receiver) {
            this.playback = playback;
            this.receiver = receiver;
        }

        @Override
        public void write(byte[] bytes) {
            playback.cue(new TraceEntry(time.now(), TraceEntry.Type.SENT, bytes));
        }

        @Override
        public void configure(int baud, SerialFormat format, FlowControl flow) {
            playback.cue(TraceEntry.baud(time.now(), baud));
        }

        @Override
        public void close() {
            playing = null;
        }
    }
}
