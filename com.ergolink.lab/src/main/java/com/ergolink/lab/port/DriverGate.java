package com.ergolink.lab.port;

import com.ergolink.api.driver.DeviceException;
import com.ergolink.api.driver.Machine;
import com.ergolink.api.driver.NoAnswerException;
import com.ergolink.api.driver.Session;
import com.ergolink.api.port.Supervisor;
import com.ergolink.lab.safety.Interlock;
import com.ergolink.lab.safety.Permit;
import java.io.IOException;
import java.util.Optional;

/** Calls into the driver, and decides about each try that it makes there. Used on the port's thread only. */
final class DriverGate {
    /** A call into the driver. */
    @FunctionalInterface
    interface Work<T> {
        T run() throws IOException;
    }

    /** One that gives nothing back. */
    @FunctionalInterface
    interface Errand {
        void run() throws IOException;
    }

    private final Interlock interlock;
    private volatile Optional<Session> session = Optional.empty();
    private Permit permit = Permit.ROUTINE;
    private boolean feeding;
    private boolean fedAhead;

    DriverGate(Interlock interlock) {
        this.interlock = interlock;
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
        fedAhead = false;
        permit = grounds;
        try {
            return work.run();
        } finally {
            permit = outer;
        }
    }

    void run(Permit grounds, Errand errand) throws IOException {
        under(grounds, () -> {
            errand.run();
            return true;
        });
    }

    /** The check before every byte: see {@link Supervisor#beforeSending}. */
    void pass(Supervisor.Sending sending) throws IOException {
        // A request that had to let a feed go first comes again as a follow-up, and is still no more than a request.
        boolean again = !feeding && fedAhead && sending == Supervisor.Sending.FOLLOW_UP;
        fedAhead = feeding;
        if (sending == Supervisor.Sending.REQUEST && !feeding && interlock.isFeedDueAheadOf(permit)) {
            tryToFeed();
        }
        interlock.pass(
                sending == Supervisor.Sending.ACKNOWLEDGEMENT ? Permit.URGENT : permit,
                again ? Supervisor.Sending.REQUEST : sending);
    }

    /** Rule 2. */
    void tryToFeed() throws IOException {
        try {
            feed();
        } catch (NoAnswerException unanswered) {
            // The gap decides: it becomes a stop if this goes on.
            interlock.keptAlive(Optional.empty());
        } catch (DeviceException refused) {
            interlock.commandFailed(Optional.empty(), "the machine refused the keep-alive", refused);
        }
    }

    void feed() throws IOException {
        interlock.keptAlive(Optional.of(withoutFeeds(() -> under(Permit.ROUTINE, machine()::keepAlive))));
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
