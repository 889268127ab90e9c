package com.ergolink.lab.port;

import com.ergolink.api.Event;
import com.ergolink.api.RefusedException;
import com.ergolink.api.driver.DeviceException;
import com.ergolink.api.driver.NoAnswerException;
import com.ergolink.lab.messages.Outbox;
import com.ergolink.lab.safety.Interlock;
import com.ergolink.lab.safety.Permit;
import java.io.IOException;
import java.util.Map;

/**
 * Rule 5: has the driver send each step of a stop. On the port's thread. A machine that does not answer gives an {@link
 * IOException}, which ends the link with a blind stop and silence.
 */
final class Stopping {
    private final Interlock interlock;
    private final DriverGate gate;
    private final Outbox outbox;

    Stopping(Interlock interlock, DriverGate gate, Outbox outbox) {
        this.interlock = interlock;
        this.gate = gate;
        this.outbox = outbox;
    }

    void send() throws IOException {
        try {
            interlock.stopSent(gate.under(Permit.URGENT, gate.machine()::stop));
        } catch (DeviceException | RefusedException refused) {
            interlock.stopRefused(String.valueOf(refused.getMessage()));
        } catch (NoAnswerException unanswered) {
            throw new IOException("no answer to the stop", unanswered);
        }
    }

    void haltDeck() throws IOException {
        attempt(gate.machine()::haltDeck, "the deck may move on");
    }

    void pressStopKey() throws IOException {
        try {
            interlock.stopKeyTried(gate.machine().pressStopKey());
        } catch (NoAnswerException | DeviceException | RefusedException failed) {
            interlock.stopKeyTried(false);
        }
    }

    void askIfStopped() throws IOException {
        try {
            // Asked first too, since the belt may start between the driver's reading and its answer.
            boolean mayStart = interlock.mayStillStart();
            if (!gate.machine().hasStopped() || mayStart || interlock.mayStillStart()) {
                interlock.stillMoving();
                return;
            }
            if (interlock.holdsFailsafe()) {
                attempt(gate.machine()::release, "its failsafe may still be armed, which hinders use by hand");
            }
            interlock.stopConfirmed();
        } catch (DeviceException | RefusedException refused) {
            interlock.stopRefused(String.valueOf(refused.getMessage()));
        } catch (NoAnswerException unanswered) {
            throw new IOException("no answer while it was stopping", unanswered);
        }
    }

    private void attempt(DriverGate.Errand errand, String otherwise) throws IOException {
        try {
            errand.run();
        } catch (NoAnswerException | DeviceException | RefusedException failed) {
            outbox.event(Event.ERROR, Map.of("message", otherwise + ": " + failed.getMessage()));
        }
    }
}
