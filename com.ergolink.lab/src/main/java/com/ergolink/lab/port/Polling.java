package com.ergolink.lab.port;

import com.ergolink.api.Event;
import com.ergolink.api.LabClock;
import com.ergolink.api.driver.DeviceException;
import com.ergolink.api.driver.NoAnswerException;
import com.ergolink.lab.messages.Outbox;
import com.ergolink.lab.safety.Interlock;
import com.ergolink.lab.safety.Times;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;

/** Polls at the port's rate, and notices when a device falls silent and when it is back. On the port's thread. */
final class Polling {
    /** One failed poll is a bad moment on the line; this long is silence. */
    private static final Duration SILENT_AFTER = Duration.ofSeconds(2);

    private static final Duration WHILE_SILENT = Duration.ofMillis(500);

    /** By then the cable may lead to a machine of another protocol, which only probing finds. */
    private static final Duration PROBE_AFTER = Duration.ofMinutes(2);

    /** Keeps {@code rate=max} from spinning where a poll has nothing to ask. */
    private static final Duration LEAST_INTERVAL = Duration.ofMillis(2);

    private final Interlock interlock;
    private final DriverGate gate;
    private final LabClock clock;
    private final Outbox outbox;
    private final Duration interval;
    private Instant nextPoll;
    private Optional<Instant> failingSince = Optional.empty();
    private boolean silent;
    private String lastRefusal = "";

    Polling(Interlock interlock, DriverGate gate, LabClock clock, Outbox outbox, Duration interval) {
        this.interlock = interlock;
        this.gate = gate;
        this.clock = clock;
        this.outbox = outbox;
        this.interval = interval.compareTo(LEAST_INTERVAL) < 0 ? LEAST_INTERVAL : interval;
        this.nextPoll = clock.now();
    }

    /** Polls if it is time to, and returns whether it was. */
    boolean turn() throws IOException {
        Instant start = clock.now();
        if (start.isBefore(nextPoll)) {
            return false;
        }
        // Keeps the beat, but does not catch up on what was missed.
        nextPoll = Times.later(nextPoll.plus(interval), start.plus(interval.dividedBy(2)));
        try {
            gate.session().poll();
            lastRefusal = "";
            answered();
        } catch (DeviceException refused) {
            refused(refused);
            answered();
        } catch (NoAnswerException unanswered) {
            unanswered(start, unanswered);
        }
        return true;
    }

    /** Tells of a device's refusal once, however often it is repeated. */
    void refused(DeviceException refusal) {
        String message = String.valueOf(refusal.getMessage());
        if (!message.equals(lastRefusal)) {
            lastRefusal = message;
            outbox.event(Event.ERROR, Map.of("message", message));
        }
    }

    private void answered() throws IOException {
        failingSince = Optional.empty();
        if (isMachineInDoubt()) {
            throw new IOException("it answers again, and is being identified anew");
        }
        if (silent) {
            silent = false;
            interlock.answersAgain();
        }
    }

    private void unanswered(Instant start, NoAnswerException failure) throws IOException {
        Instant since = failingSince.orElse(start);
        failingSince = Optional.of(since);
        Instant now = clock.now();
        if (!silent && !now.isBefore(since.plus(SILENT_AFTER))) {
            silent = true;
            interlock.fellSilent("it does not answer: check its power and its cable (" + failure.getMessage() + ")");
        }
        if (silent) {
            nextPoll = Times.later(nextPoll, now.plus(WHILE_SILENT));
        }
        if (isMachineInDoubt() && now.isAfter(since.plus(PROBE_AFTER))) {
            throw new IOException("it has not answered for two minutes");
        }
    }

    /** Whether this is a machine that has been silent, so that another may be on its cable by now. */
    boolean isMachineInDoubt() {
        return silent && gate.session().machine().isPresent();
    }

    boolean isSilent() {
        return silent;
    }

    Instant nextDue() {
        return nextPoll;
    }
}
