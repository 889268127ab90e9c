package com.ergolink.serial.line;

import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The ports that this process has open, so that none is opened twice, under whatever name. */
public final class Claims {
    private final Set<String> taken = ConcurrentHashMap.newKeySet();

    interface Opening {
        Line open() throws IOException;
    }

    /** Opens a line that holds the claim until it is closed. */
    Line open(String key, Opening opening) throws IOException {
        if (!taken.add(key)) {
            throw new PortBusyException("busy: this program has it open already; name each port only once");
        }
        try {
            return new ClaimedLine(key, opening.open());
        } catch (IOException | RuntimeException e) {
            taken.remove(key);
            throw e;
        }
    }

    private final class ClaimedLine implements Line {
        private final String key;
        private final Line line;
        private boolean closed;

        ClaimedLine(String key, Line line) {
            this.key = key;
            this.line = line;
        }

        @Override
        public void write(byte[] bytes) throws IOException {
            line.write(bytes);
        }

        @Override
        public void setBaud(int baud) throws IOException {
            line.setBaud(baud);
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
