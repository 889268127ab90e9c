package com.ergolink.lab.port;

import com.ergolink.api.port.Supervisor;
import com.ergolink.lab.safety.Interlock;
import java.time.Duration;

/** The stop that is sent without the driver, and the silence after it. */
final class BlindStop implements Supervisor.Farewell {
    private final byte[] bytes;
    private final Interlock.Loss loss;

    BlindStop(byte[] bytes, Interlock.Loss loss) {
        this.bytes = bytes;
        this.loss = loss;
    }

    @Override
    public byte[] blindStop() {
        return loss.cutOff() ? bytes.clone() : new byte[0];
    }

    @Override
    public Duration silence() {
        return loss.silence();
    }

    @Override
    public boolean isStopOwed() {
        return loss.stopOwed();
    }
}
