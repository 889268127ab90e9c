package com.ergolink.web.session;

import com.ergolink.api.Channel;
import com.ergolink.api.Control;
import com.ergolink.api.Device;
import com.ergolink.api.Lab;
import com.ergolink.api.LabClock;
import com.ergolink.api.Message;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Sample;
import com.ergolink.api.State;
import com.ergolink.api.StopCause;
import com.ergolink.api.Subscriber;
import com.ergolink.api.Subscription;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Stops a manually driven machine when the pulse reaches the ceiling. A pulse from another room never counts, and one
 * from another machine's test only if that device was named.
 */
final class PulseCeiling implements Subscriber {
    private static final Duration FRESH = Duration.ofSeconds(10);
    private static final Set<State> IN_A_TEST = EnumSet.of(State.CONTROLLED, State.PAUSED, State.AWAITING_START);

    private final Lab lab;
    private final LabClock clock;
    private final int ceiling;
    private final Order order;
    private volatile Instant lastPulse;
    private volatile @Nullable Control control;

    /** Refuses a ceiling that is out of range, or that nothing could watch over. */
    PulseCeiling(Lab lab, LabClock clock, int ceiling, Order order) {
        this.lab = lab;
        this.clock = clock;
        this.ceiling = ceiling;
        this.order = order;
        this.lastPulse = clock.now();
        if (ceiling < 40 || ceiling > 250) {
            throw new RefusedException("the heart-rate ceiling is " + ceiling + ": give 40 to 250");
        }
        if (lab.devices().stream().noneMatch(this::counts)) {
            throw new RefusedException(
                    order.pulseDevice().map(id -> id + " measures no").orElse("no device measures a")
                            + " pulse in this room: connect one that does, or leave the heart-rate ceiling out");
        }
    }

    Subscription guard(Control guarded) {
        control = guarded;
        return lab.subscribe(this);
    }

    /** What the operator must know while the ceiling guards nothing. */
    Optional<String> notice() {
        return lastPulse.plus(FRESH).isBefore(clock.now())
                ? Optional.of("there is no pulse: the ceiling cannot be watched")
                : Optional.empty();
    }

    @Override
    public void accept(Message message) {
        Control guarded = control;
        if (guarded != null
                && message instanceof Sample sample
                && sample.valid(Channel.HEART_RATE).isPresent()
                && lab.device(sample.device()).filter(this::counts).isPresent()) {
            lastPulse = clock.now();
            if (sample.valid(Channel.HEART_RATE).orElseThrow() >= ceiling) {
                guarded.stop(StopCause.LIMIT, "the pulse reached the ceiling of " + ceiling);
            }
        }
    }

    private boolean counts(Device device) {
        boolean othersTest = !device.id().equals(order.machine().id())
                && IN_A_TEST.contains(device.status().state());
        return !device.mirrored()
                && order.pulseDevice().map(device.id()::equals).orElse(!othersTest)
                && device.info().capabilities().channels().contains(Channel.HEART_RATE);
    }
}
