package com.ergolink.serial.scheme;

import com.ergolink.api.FlowControl;
import com.ergolink.api.LabClock;
import com.ergolink.api.PortSpec;
import com.ergolink.api.SerialFormat;
import com.ergolink.api.scheme.ByteStream;
import com.ergolink.api.scheme.Endpoint;
import com.ergolink.api.scheme.Receiver;
import com.ergolink.serial.trace.PortTrace;
import com.ergolink.serial.trace.TraceEntry;
import com.ergolink.serial.trace.TracePlayer;
import java.io.IOException;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** A recorded device as a port, in real time. Each opening plays the next recorded connection. */
final class ReplayEndpoint implements Endpoint {
    private final PortSpec port;

    private final PortTrace trace;
    private final LabClock clock;
    private final Iterator<List<TraceEntry>> connections;

    ReplayEndpoint(PortSpec port, PortTrace trace, LabClock clock) {
        this.port = port;
        this.trace = trace;
        this.clock = clock;
        connections = trace.connections().iterator();
    }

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
        if (!connections.hasNext()) {
            throw new IOException(TracePlayer.ENDED);
        }
        return new ReplayStream(new TracePlayer(connections.next(), clock.now()), receiver);
    }

    private final class ReplayStream implements ByteStream {
        private final TracePlayer playback;
        private final ReaderThread reader;
        private boolean closed;

        ReplayStream(TracePlayer playback, Receiver receiver) {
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
                    throw new IOException(TracePlayer.ENDED, e);
                }
            }
            throw new IOException(TracePlayer.ENDED);
        }

        @Override
        public void write(byte[] bytes) {
            cue(new TraceEntry(clock.now(), TraceEntry.Type.SENT, bytes));
        }

        @Override
        public void configure(int baud, SerialFormat format, FlowControl flow) {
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
