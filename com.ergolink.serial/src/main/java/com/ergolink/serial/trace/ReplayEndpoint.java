package com.ergolink.serial.trace;

import com.ergolink.api.LabClock;
import com.ergolink.serial.line.Endpoint;
import com.ergolink.serial.line.Line;
import com.ergolink.serial.line.ReaderThread;
import com.ergolink.serial.line.Receiver;
import java.io.IOException;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** A recorded device as a port, in real time. Each opening plays the next recorded connection. */
public final class ReplayEndpoint implements Endpoint {
    public static final String ENDED = "the trace has ended";

    private final Trace trace;
    private final LabClock clock;
    private final Iterator<List<TraceEntry>> connections;

    public ReplayEndpoint(Trace trace, LabClock clock) {
        this.trace = trace;
        this.clock = clock;
        connections = trace.connections().iterator();
    }

    @Override
    public boolean isSerial() {
        return trace.isSerial();
    }

    @Override
    public Line open(Receiver receiver) throws IOException {
        if (!connections.hasNext()) {
            throw new IOException(ENDED);
        }
        return new ReplayLine(new Playback(connections.next(), clock.now()), receiver);
    }

    private final class ReplayLine implements Line {
        private final Playback playback;
        private final ReaderThread reader;
        private boolean closed;

        ReplayLine(Playback playback, Receiver receiver) {
            this.playback = playback;
            reader = new ReaderThread("replay of " + trace.port().address(), this::read, receiver);
        }

        private synchronized byte[] read() throws IOException {
            while (!closed && !playback.isOver()) {
                Optional<byte[]> bytes = playback.play(clock.now());
                if (bytes.isPresent()) {
                    return bytes.get();
                }
                try {
                    TimeUnit.NANOSECONDS.timedWait(
                            this, Duration.between(clock.now(), playback.due()).toNanos());
                } catch (InterruptedException e) {
                    throw new IOException(ENDED, e);
                }
            }
            throw new IOException(ENDED);
        }

        @Override
        public void write(byte[] bytes) {
            cue(new TraceEntry(clock.now(), TraceEntry.Type.SENT, bytes));
        }

        @Override
        public void setBaud(int baud) {
            cue(TraceEntry.baud(clock.now(), baud));
        }

        private synchronized void cue(TraceEntry done) {
            playback.cue(done);
            notifyAll();
        }

        @Override
        public void close() {
            synchronized (this) {
                closed = true;
                notifyAll();
            }
            reader.join();
        }
    }
}
