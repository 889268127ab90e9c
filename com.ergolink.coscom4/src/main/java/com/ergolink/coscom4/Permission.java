package com.ergolink.coscom4;

import com.ergolink.api.StopCause;
import com.ergolink.api.driver.Observer;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Follows the machine's permission to control it, and reports each grant, pause and stop. It does no I/O.
 *
 * <pre>
 * NONE, ENDED -- we ask ---------&gt; PENDING
 * PENDING ------ allowed --------&gt; HELD      granted
 * HELD --------- for now not ----&gt; PAUSED    paused
 * PAUSED ------- allowed --------&gt; HELD      granted
 * those three -- not allowed, a stop or an emergency stop --&gt; ENDED   stopped
 * ENDED -------- allowed again --&gt; ENDED     granted, which the lab answers with Stop
 * </pre>
 */
final class Permission {
    static final int STATUS_STOP = 0;
    static final int STATUS_EMERGENCY = 1;
    static final int STATUS_RUN = 2;
    static final int STATUS_PAUSE = 3;

    private static final int ALLOWED = 0;
    private static final int REQUEST_PENDING = 1;
    private static final int NOT_ALLOWED_FOR_NOW = 2;
    private static final int NOT_ALLOWED = 3;

    /** The machine's own, which cannot be set. */
    static final Duration FAILSAFE = Duration.ofSeconds(1);

    /** For so long after a request, "not allowed" may mean that the terminal has not shown it yet. */
    private static final Duration TIME_TO_SHOW = Duration.ofSeconds(4);

    enum Phase {
        NONE,
        PENDING,
        HELD,
        PAUSED,
        ENDED
    }

    private final Observer observer;
    private final VariableValues readings;
    private Phase phase = Phase.NONE;
    private int allowed = -1;
    private int status = -1;
    private boolean shown;
    private boolean delivered;
    private boolean ownsMotion;
    private boolean fedSinceGrant;

    /** When the request was delivered, control was granted, or the failsafe was last fed. */
    private Instant since = Instant.EPOCH;

    Permission(Observer observer, VariableValues readings) {
        this.observer = observer;
        this.readings = readings;
    }

    Phase phase() {
        return phase;
    }

    /** Whether the machine has not been seen at rest since it was under our control. */
    boolean ownsMotion() {
        return ownsMotion;
    }

    boolean isFed() {
        return fedSinceGrant;
    }

    Instant lastFed() {
        return since;
    }

    /** Until the request is delivered, what the machine says of the permission may be about an earlier one. */
    void asking() {
        phase = Phase.PENDING;
        shown = false;
        delivered = false;
        ownsMotion = false;
    }

    /** Whether the machine shows a sign of having got the request. */
    boolean hasReacted() {
        return shown || allowed == ALLOWED || phase != Phase.PENDING;
    }

    void delivered(Instant now) {
        delivered = true;
        since = now;
    }

    void fed(Instant sent) {
        fedSinceGrant = true;
        since = sent;
        observer.fed(sent);
    }

    /** We stop the machine, so what it says next is no news. */
    void end() {
        phase = Phase.ENDED;
    }

    /** A pause has crossed our stop, so that the machine takes no Stop and gives no load either. */
    void pausedInStop() {
        if (ownsMotion) {
            observer.paused();
        }
    }

    void release() {
        ownsMotion = false;
    }

    void stop(StopCause cause, String reason) {
        if (isActive()) {
            phase = Phase.ENDED;
            observer.stopped(cause, reason);
        }
    }

    /** Takes note of the variables that one frame has brought. */
    void follow(Set<Variable> read, Instant now) {
        if (read.contains(Variable.CONTROL_STATUS)) {
            followStatus(readings.code(Variable.CONTROL_STATUS), now);
        }
        if (read.contains(Variable.CONTROL_ALLOWED)) {
            followAllowed(readings.code(Variable.CONTROL_ALLOWED), now);
        }
    }

    private boolean isActive() {
        return phase != Phase.NONE && phase != Phase.ENDED;
    }

    private void followStatus(int value, Instant now) {
        boolean cameToRest = value == STATUS_STOP && (status == STATUS_RUN || status == STATUS_PAUSE);
        status = value;
        if (value == STATUS_EMERGENCY || (cameToRest && phase != Phase.PENDING)) {
            lose(now);
        }
        if (phase == Phase.ENDED && (value == STATUS_STOP || value == STATUS_EMERGENCY)) {
            ownsMotion = false;
        }
    }

    private void followAllowed(int value, Instant now) {
        boolean cameBack = value == ALLOWED && allowed != ALLOWED;
        allowed = value;
        switch (phase) {
            case PENDING -> await(value, now);
            case HELD, PAUSED -> keep(value, now);
            case ENDED -> {
                if (cameBack) {
                    observer.granted();
                }
            }
            case NONE -> {}
        }
    }

    private void await(int value, Instant now) {
        shown |= value == REQUEST_PENDING;
        if (delivered && value == ALLOWED) {
            grant(now);
        } else if (value == NOT_ALLOWED && (shown || (delivered && !now.isBefore(since.plus(TIME_TO_SHOW))))) {
            stop(StopCause.DECLINED, "control was declined on the machine");
        }
    }

    private void keep(int value, Instant now) {
        if (value == ALLOWED) {
            if (phase == Phase.PAUSED) {
                grant(now);
            }
        } else if (value != NOT_ALLOWED_FOR_NOW) {
            lose(now);
        } else if (phase == Phase.HELD) {
            phase = Phase.PAUSED;
            observer.paused();
        }
    }

    private void grant(Instant now) {
        phase = Phase.HELD;
        ownsMotion = true;
        fedSinceGrant = false;
        since = now;
        observer.granted();
    }

    /** The machine does not say why it took control away, so the cause is told from what else is known. */
    private void lose(Instant now) {
        List<String> failures = readings.failures();
        if (status == STATUS_EMERGENCY) {
            stop(StopCause.EMERGENCY, "the machine's emergency stop is engaged");
        } else if (!failures.isEmpty()) {
            stop(StopCause.DEVICE_ERROR, "the machine stopped with " + String.join(", ", failures));
        } else if (phase == Phase.HELD && !now.isBefore(since.plus(FAILSAFE))) {
            stop(StopCause.FAILSAFE, "the machine's failsafe fired");
        } else if (status == STATUS_STOP) {
            stop(StopCause.STOP_KEY, "the machine was stopped at its terminal");
        } else {
            stop(StopCause.REVOKED, "the machine took control away");
        }
    }

    Map<String, String> handOver() {
        return Map.of(
                "control.phase", phase.name(),
                "control.shown", String.valueOf(shown),
                "control.motion", String.valueOf(ownsMotion),
                "control.since", since.toString());
    }

    /** The readings must have taken over first. */
    void takeOver(Map<String, String> handover) {
        phase = Phase.valueOf(handover.getOrDefault("control.phase", phase.name()));
        shown = Boolean.parseBoolean(handover.get("control.shown"));
        ownsMotion = Boolean.parseBoolean(handover.get("control.motion"));
        since = Instant.parse(handover.getOrDefault("control.since", since.toString()));
        delivered = true;
        allowed = readings.code(Variable.CONTROL_ALLOWED);
        status = readings.code(Variable.CONTROL_STATUS);
    }
}
