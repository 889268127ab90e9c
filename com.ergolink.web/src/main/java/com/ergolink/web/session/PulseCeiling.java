package com.ergolink.web.session;

import com.ergolink.api.Channel;
import com.ergolink.api.Control;
import com.ergolink.api.Device;
import com.ergolink.api.Lab;
import com.ergolink.api.Message;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Sample;
import com.ergolink.api.StopCause;
import com.ergolink.api.Subscriber;
import com.ergolink.api.Subscription;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Stops a manually driven machine when the pulse reaches the ceiling. Other rooms' pulses never count. */
final class PulseCeiling implements Subscriber {
    private final int ceiling;
    private final Predicate<Device> counts;
    private final Lab lab;
    private volatile @Nullable Control control;

    /** Refuses a ceiling that is out of range, or that nothing could watch over. */
    PulseCeiling(Lab lab, int ceiling, Optional<String> pulseDevice) {
        this.lab = lab;
        this.ceiling = ceiling;
        this.counts = device -> !device.mirrored()
                && pulseDevice.map(device.id()::equals).orElse(true)
                && device.info().capabilities().channels().contains(Channel.HEART_RATE);
        if (ceiling < 40 || ceiling > 250) {
            throw new RefusedException("the heart-rate ceiling is " + ceiling + ": give 40 to 250");
        }
        if (lab.devices().stream().noneMatch(counts)) {
            throw new RefusedException(
                    pulseDevice.map(id -> id + " measures no").orElse("no device measures a")
                            + " pulse in this room: connect one that does, or leave the heart-rate ceiling out");
        }
    }

    Subscription guard(Control guarded) {
        control = guarded;
        return lab.subscribe(this);
    }

    @Override
    public void accept(Message message) {
        Control guarded = control;
        if (guarded != null
                && message instanceof Sample sample
                && sample.valid(Channel.HEART_RATE).orElse(0) >= ceiling
                && lab.device(sample.device()).filter(counts).isPresent()) {
            guarded.stop(StopCause.LIMIT, "the pulse reached the ceiling of " + ceiling);
        }
    }
}
