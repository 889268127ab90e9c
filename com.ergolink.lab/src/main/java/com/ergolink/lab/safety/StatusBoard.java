package com.ergolink.lab.safety;

import com.ergolink.api.Event;
import com.ergolink.api.State;
import com.ergolink.api.Status;
import com.ergolink.api.StopOutcome;
import com.ergolink.lab.messages.Outbox;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Puts the safety state into words for the operator, and publishes each change. Guarded by the interlock's lock. */
final class StatusBoard {
    private static final Status READY = new Status(State.IDLE, "ready");

    private final Outbox outbox;
    private Status idle = READY;
    private Status told = READY;
    private Optional<StopOutcome> lastStop;
    private boolean alarmTold;

    StatusBoard(Outbox outbox, Optional<StatusBoard> earlier) {
        this.outbox = outbox;
        lastStop = earlier.flatMap(board -> board.lastStop);
        alarmTold = earlier.filter(board -> board.alarmTold).isPresent();
    }

    Optional<StopOutcome> lastStop() {
        return lastStop;
    }

    Status status(Phase phase, Optional<Controller> controller, Optional<Stop> stop, Optional<String> waiting) {
        if (phase.isStopping()) {
            String slow = phase.isSlowToStop() ? "; " + Status.SLOW_TO_STOP : "";
            return stop.map(each -> new Status(State.STOPPING, each.reason() + slow))
                    .orElse(idle);
        }
        return switch (phase) {
            case REQUESTED, PENDING -> new Status(State.PENDING, "waiting for confirmation on the machine");
            case DRIVING, WAITING ->
                controller.orElseThrow().steps.awaitsStart()
                        ? new Status(State.AWAITING_START, "the belt stands until the operator confirms the start")
                        : new Status(
                                State.CONTROLLED,
                                waiting.orElseGet(() -> "controlled by "
                                        + controller.orElseThrow().terms().controller()));
            case PAUSED -> new Status(State.PAUSED, "paused on the machine");
            case TRIAL -> new Status(State.STOPPING, "nothing is sent, to try the failsafe");
            default -> idle;
        };
    }

    Optional<String> alarm(Phase.Debt debt) {
        return debt == Phase.Debt.ALARM ? lastStop.map(StopOutcome::describe) : Optional.empty();
    }

    void fellSilent(String reason) {
        idle = new Status(State.SILENT, reason);
    }

    void answersAgain() {
        idle = READY;
    }

    void stopOver(StopOutcome outcome) {
        lastStop = Optional.of(outcome);
        idle = new Status(State.STOPPED, outcome.describe());
        told = idle;
        Map<String, Object> details = idle.toJson();
        details.put("cause", outcome.cause().word());
        details.put("confirmed", outcome.confirmed());
        details.put("alarm", outcome.alarm());
        outbox.event(Event.STATE, details);
    }

    void detached(String reason, boolean wasAttached) {
        idle = new Status(State.DETACHED, reason);
        told = idle;
        if (wasAttached) {
            outbox.event(Event.DETACHED, Map.of("reason", reason));
        }
    }

    void publish(Status status, Phase.Debt debt) {
        if (!status.equals(told)) {
            told = status;
            outbox.event(Event.STATE, status.toJson());
        }
        Optional<String> alarm = alarm(debt);
        if (alarm.isPresent() != alarmTold) {
            alarmTold = alarm.isPresent();
            Map<String, Object> details = new LinkedHashMap<>();
            details.put("raised", alarmTold);
            details.put("reason", alarm.orElse("the machine has been seen at rest"));
            outbox.event(Event.ALARM, details);
        }
    }
}
