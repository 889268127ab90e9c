package com.ergolink.lab;

import com.ergolink.api.Event;
import com.ergolink.api.LabClock;
import com.ergolink.api.Load;
import com.ergolink.api.RefusedException;
import com.ergolink.api.StopCause;
import com.ergolink.api.Target;
import com.ergolink.api.driver.DeviceException;
import com.ergolink.api.driver.NoAnswerException;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Carries out a controller's will: takes control, feeds, warns and sets loads. On the port's thread. */
final class Steering {
    private final Interlock interlock;
    private final Gate gate;
    private final Calls calls;
    private final LabDevice device;
    private final LabClock clock;
    private final Outbox outbox;

    Steering(Interlock interlock, Gate gate, Calls calls, LabDevice device, LabClock clock, Outbox outbox) {
        this.interlock = interlock;
        this.gate = gate;
        this.calls = calls;
        this.device = device;
        this.clock = clock;
        this.outbox = outbox;
    }

    /** Does one thing for the controller, and returns whether there was any to do. */
    boolean turn(Tenure holder) throws IOException {
        if (!interlock.get(holder::isAsked)) {
            takeControl(holder);
            return true;
        }
        if (gate.feedIfDue()) {
            return true;
        }
        Optional<Steps.Step> due = interlock.get(
                () -> interlock.phase() == Phase.DRIVING ? holder.steps.due(clock.now()) : Optional.empty());
        if (due.isEmpty()) {
            return false;
        }
        if (due.get().needsWarning()) {
            warn(holder, due.get());
        } else {
            send(holder, due.get());
        }
        return true;
    }

    Instant nextDue(Tenure holder) {
        return interlock.get(() -> interlock.phase() == Phase.DRIVING
                ? Times.earlier(holder.nextDue(), holder.steps.nextDue(clock.now()))
                : holder.nextDue());
    }

    private void takeControl(Tenure holder) throws IOException {
        interlock.run(holder::asking);
        try {
            gate.machine().takeControl(holder.terms);
            interlock.run(() -> holder.armed(clock.now()));
        } catch (RefusedException refused) {
            // Such a machine must not be driven, not even to a stop.
            interlock.run(() -> {
                holder.request.fail(refused);
                interlock.stop(holder, StopCause.DEVICE_ERROR, String.valueOf(refused.getMessage()));
                interlock.stopOver(Optional.of("control was never taken, so nothing was sent"));
            });
        } catch (NoAnswerException | DeviceException failed) {
            giveUp(holder, holder.request, "control could not be taken", failed);
        }
    }

    private void warn(Tenure holder, Steps.Step step) throws IOException {
        Instant now = clock.now();
        Map<String, Object> warning = new LinkedHashMap<>();
        warning.put("load", step.move().load().toJson());
        warning.put(
                "in", Duration.between(now, holder.steps.dueIfWarned(step, now)).toMillis() / 1e3);
        interlock.run(() -> outbox.event(Event.WARNING, warning));
        try {
            gate.under(Permit.of(step.move().command()), () -> {
                gate.machine().warn();
                return true;
            });
        } catch (NoAnswerException | DeviceException failed) {
            outbox.event(Event.ERROR, Map.of("message", "the beeper may not have sounded: " + failed.getMessage()));
        }
        interlock.run(() -> holder.steps.warned(step, clock.now()));
    }

    private void send(Tenure holder, Steps.Step step) throws IOException {
        if (step.move() instanceof Move.Targets targets) {
            setTargets(holder, step, targets);
        } else if (step.move() instanceof Move.Raw raw) {
            calls.performMove(raw.request());
            interlock.run(() -> holder.steps.sent(step, Load.NONE));
        }
    }

    private void setTargets(Tenure holder, Steps.Step step, Move.Targets move) throws IOException {
        Map<Target, Double> inForce = new EnumMap<>(Target.class);
        try {
            // The limits may have been lowered while the step waited.
            LoadCheck check = device.loadCheck();
            for (Map.Entry<Target, Double> entry :
                    check.admit(move.load()).values().entrySet()) {
                Target target = entry.getKey();
                double value = gate.under(
                        Permit.of(move.command()), () -> gate.machine().set(target, entry.getValue()));
                inForce.put(target, value);
                if (check.exceeds(target, value)) {
                    throw new RefusedException("the machine chose " + target.show(value) + ", beyond the lab's limit");
                }
            }
        } catch (RefusedException | NoAnswerException | DeviceException failed) {
            if (!move.command().isDropped()) {
                giveUp(holder, move.command(), move.load() + " could not be set", failed);
            }
            return;
        }
        Load result = new Load(inForce);
        interlock.run(() -> {
            holder.steps.sent(step, result);
            move.command().answer(result, result.toJson());
        });
    }

    /** A machine that does not do as told is stopped, and not left at its old load. */
    private void giveUp(Tenure holder, Command<?> command, String what, Exception failure) {
        StopCause cause = failure instanceof RefusedException
                ? StopCause.LIMIT
                : failure instanceof NoAnswerException ? StopCause.LINK_LOST : StopCause.DEVICE_ERROR;
        interlock.run(() -> {
            command.fail(failure);
            interlock.stop(holder, cause, what + ": " + failure.getMessage());
        });
    }
}
