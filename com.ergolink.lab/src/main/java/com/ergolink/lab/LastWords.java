package com.ergolink.lab;

import com.ergolink.api.port.Supervisor;
import java.time.Duration;

/** The stop that is sent without the driver, and the silence after it. */
final class LastWords implements Supervisor.Farewell {
    private final byte[] blindStop;
    private final Duration silence;

    LastWords(byte[] blindStop, Duration silence) {
        this.blindStop = blindStop;
        this.silence = silence;
    }

    @Override
    public byte[] blindStop() {
        return blindStop.clone();
    }

    @Override
    public Duration silence() {
        return silence;
    }
}
