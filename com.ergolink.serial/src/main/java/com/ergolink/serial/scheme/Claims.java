package com.ergolink.serial.scheme;

import com.ergolink.api.FlowControl;
import com.ergolink.api.SerialFormat;
import com.ergolink.api.scheme.ByteStream;
import com.ergolink.api.scheme.PortBusyException;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The ports that this process has open, so that none is opened twice, under whatever name. */
final class Claims {
    private final Set<String> taken = ConcurrentHashMap.newKeySet();

    interface Opening {
        ByteStream open() throws IOException;
    }

    /** Opens a line that holds the claim until it is closed. */
    ByteStream open(String key, Opening opening) throws IOException {
        if (!taken.add(key)) {
            throw new PortBusyException("busy: this program has it open already; name each port only once");
        }
        try {
            return new ClaimedStream(key, opening.open());
        } catch (IOException | RuntimeException e) {
            taken.remove(key);
            throw e;
        }
    }

    private final class ClaimedStream implements ByteStream {
        private final String key;
        private final ByteStream line;
        private boolean closed;

        ClaimedStream(String key, ByteStream line) {
            this.key = key;
            this.line = line;
        }

        @Override
        public void write(byte[] bytes) throws IOException {
            line.write(bytes);
        }

        @Override
        public void configure(int baud, SerialFormat format, FlowControl flow) throws IOException {
            line.configure(baud, format, flow);
        }

        @Override
        public synchronized void close() {
            if (!closed) {
                closed = true;
                line.close();
                taken.remove(key);
            }
        }
    }
}
