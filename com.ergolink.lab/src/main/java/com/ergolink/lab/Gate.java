package com.ergolink.lab;

import com.ergolink.api.LabClock;
import com.ergolink.api.StopCause;
import com.ergolink.api.driver.DeviceException;
import com.ergolink.api.driver.Machine;
import com.ergolink.api.driver.NoAnswerException;
import com.ergolink.api.driver.PreemptedException;
import com.ergolink.api.driver.Session;
import com.ergolink.api.port.Supervisor;
import java.io.IOException;
import java.time.Instant;
import java.util.Optional;

/** Calls into the driver, and decides about each try that it makes there. Used on the port's thread only. */
final class Gate {
    /** A call into the driver. */
    @FunctionalInterface
    interface Work<T> {
        T run() throws IOException;
    }

    private final Interlock interlock;
    private final LabClock clock;
    private volatile Optional<Session> session = Optional.empty();
    private Permit permit = Permit.ROUTINE;
    private boolean feeding;

    Gate(Interlock interlock, LabClock clock) {
        this.interlock = interlock;
        this.clock = clock;
    }

    void use(Session next) {
        session = Optional.of(next);
    }

    /** Lets go of the driver's objects, so that a detached device keeps no bundle in memory. Any thread may call it. */
    void forget() {
        session = Optional.empty();
    }

    Session session() {
        return session.orElseThrow(() -> new IllegalStateException("the attachment has ended"));
    }

    Machine machine() {
        return session().machine().orElseThrow(() -> new IllegalStateException("its session has no machine"));
    }

    <T> T under(Permit grounds, Work<T> work) throws IOException {
        Permit outer = permit;
        permit = grounds;
        try {
            return work.run();
        } finally {
            permit = outer;
        }
    }

    /** The check before every byte: see {@link Supervisor#beforeSending}. */
    void pass(Supervisor.Sending sending) throws IOException {
        if (sending == Supervisor.Sending.REQUEST && !feeding) {
            feedIfDue();
        }
        Permit grounds = sending == Supervisor.Sending.ACKNOWLEDGEMENT ? Permit.URGENT : permit;
        if (!grounds.holdsIn(interlock.phase())) {
            throw new PreemptedException(interlock.status().reason());
        }
    }

    /** Rule 2. Returns whether a feed was due. */
    boolean feedIfDue() throws IOException {
        Optional<Tenure> hungry =
                interlock.get(() -> interlock.controller().filter(holder -> holder.isFeedDue(clock.now())));
        if (hungry.isEmpty()) {
            return false;
        }
        try {
            feed(hungry.get());
        } catch (NoAnswerException unanswered) {
            // The gap decides: it becomes a stop if this goes on.
            interlock.run(() -> hungry.get().fed(Optional.empty(), clock.now()));
        } catch (DeviceException refused) {
            interlock.stop(hungry.get(), StopCause.DEVICE_ERROR, "the failsafe cannot be fed: " + refused.getMessage());
        }
        return true;
    }

    void feed(Tenure holder) throws IOException {
        Instant sent = withoutFeeds(() -> under(Permit.ROUTINE, machine()::keepAlive));
        // The interlock looks at the old gap first, so a feed that came too late does not hide it.
        interlock.run(() -> holder.fed(Optional.of(sent), clock.now()));
    }

    <T> T withoutFeeds(Work<T> work) throws IOException {
        boolean outer = feeding;
        feeding = true;
        try {
            return work.run();
        } finally {
            feeding = outer;
        }
    }
}
