package com.ergolink.lab;

import com.ergolink.api.Event;
import com.ergolink.api.LabClock;
import com.ergolink.api.RefusedException;
import com.ergolink.api.driver.DeviceException;
import com.ergolink.api.driver.NoAnswerException;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;

/** Rule 5: sends the stop that is due, and sees it through to the machine's confirmation. On the port's thread. */
final class Stopping {
    private static final Duration GRACE = Duration.ofSeconds(2);
    private static final Duration ASK_EVERY = Duration.ofMillis(100);

    /** Caps what a driver may claim: the gentlest deceleration of any known belt takes 131 s. */
    static final Duration LONGEST_BRAKING = Duration.ofSeconds(135);

    private final Interlock interlock;
    private final Gate gate;
    private final LabClock clock;
    private final Outbox outbox;
    private Instant deadline = Instant.MAX;
    private Instant nextQuestion = Instant.MAX;

    Stopping(Interlock interlock, Gate gate, LabClock clock, Outbox outbox) {
        this.interlock = interlock;
        this.gate = gate;
        this.clock = clock;
        this.outbox = outbox;
    }

    /**
     * Sends the stop.
     *
     * @throws IOException if it is in doubt; that ends the attachment, with a blind stop and silence
     */
    void send() throws IOException {
        interlock.sendingStop();
        try {
            Duration braking = gate.under(Permit.URGENT, gate.machine()::stop);
            nextQuestion = clock.now();
            deadline = Times.earlier(nextQuestion.plus(braking), nextQuestion.plus(LONGEST_BRAKING))
                    .plus(GRACE);
            interlock.stopSent();
        } catch (DeviceException | RefusedException refused) {
            refused(refused);
        } catch (NoAnswerException unanswered) {
            throw new IOException("no answer to the stop", unanswered);
        }
    }

    /** Asks whether the machine has stopped, if it is time to. */
    boolean confirm() throws IOException {
        if (clock.now().isBefore(nextQuestion)) {
            return false;
        }
        try {
            if (gate.under(Permit.ROUTINE, gate.machine()::hasStopped)) {
                release();
                interlock.stopOver(Optional.empty());
            } else if (clock.now().isAfter(deadline)) {
                throw new IOException("the machine did not come to rest in time");
            }
        } catch (DeviceException | RefusedException refused) {
            refused(refused);
        } catch (NoAnswerException unanswered) {
            throw new IOException("no answer while it was stopping", unanswered);
        }
        nextQuestion = clock.now().plus(ASK_EVERY);
        return true;
    }

    /** A machine that we never loaded, or that is paused, is left to its user. Any other is left to its failsafe. */
    private void refused(Exception refusal) throws IOException {
        if (interlock.stopUnderWay().filter(Stop::mayBeMoving).isPresent()) {
            throw new IOException("the machine refused the stop: " + refusal.getMessage(), refusal);
        }
        interlock.stopOver(Optional.of(String.valueOf(refusal.getMessage())));
    }

    private void release() throws IOException {
        if (interlock
                .get(() -> interlock.lastController().filter(Tenure::isAsked))
                .isEmpty()) {
            return;
        }
        try {
            gate.under(Permit.ROUTINE, () -> {
                gate.machine().release();
                return true;
            });
        } catch (NoAnswerException | DeviceException failed) {
            outbox.event(
                    Event.ERROR,
                    Map.of(
                            "message",
                            "its failsafe may still be armed, which hinders use by hand: " + failed.getMessage()));
        }
    }

    Instant nextDue() {
        return nextQuestion;
    }
}
