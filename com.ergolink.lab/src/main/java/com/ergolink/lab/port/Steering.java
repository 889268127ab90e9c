package com.ergolink.lab.port;

import com.ergolink.api.Event;
import com.ergolink.api.Load;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Target;
import com.ergolink.api.driver.DeviceException;
import com.ergolink.api.driver.NoAnswerException;
import com.ergolink.lab.safety.Controller;
import com.ergolink.lab.safety.Interlock;
import com.ergolink.lab.safety.LoadCheck;
import com.ergolink.lab.safety.Move;
import com.ergolink.lab.safety.Permit;
import com.ergolink.lab.safety.Task;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Carries out a controller's will: takes control, warns, sets loads and looks at the belt. On the port's thread. */
final class Steering {
    private final Interlock interlock;
    private final DriverGate gate;
    private final OperationQueue operations;
    private final SupervisedDevice device;

    Steering(Interlock interlock, DriverGate gate, OperationQueue operations, SupervisedDevice device) {
        this.interlock = interlock;
        this.gate = gate;
        this.operations = operations;
        this.device = device;
    }

    void takeControl(Controller controller) throws IOException {
        try {
            gate.machine().takeControl(controller.terms());
            interlock.armed(controller);
        } catch (RefusedException refused) {
            interlock.controlRefused(controller, refused);
        } catch (NoAnswerException | DeviceException failed) {
            interlock.commandFailed(Optional.empty(), "control could not be taken", failed);
        }
    }

    void warn(Task.Warn warn) throws IOException {
        Map<String, Object> warning = new LinkedHashMap<>();
        warning.put("load", warn.move().load().toJson());
        warning.put("in", warn.ahead().toMillis() / 1e3);
        device.outbox().event(Event.WARNING, warning);
        device.outbox().flush();
        try {
            gate.run(Permit.forCommand(warn.move().command()), gate.machine()::warn);
        } catch (NoAnswerException | DeviceException failed) {
            device.outbox()
                    .event(Event.ERROR, Map.of("message", "the beeper may not have sounded: " + failed.getMessage()));
        }
        interlock.warned(warn.step());
    }

    void send(Task.Send send) throws IOException {
        if (send.move() instanceof Move.Raw raw) {
            operations.performMove(raw.request());
        } else if (send.move() instanceof Move.Targets targets) {
            try {
                setTargets(send, targets);
            } catch (RefusedException | NoAnswerException | DeviceException failed) {
                if (!send.move().command().isDropped()) {
                    interlock.commandFailed(
                            Optional.of(send.move().command()), send.move().load() + " could not be set", failed);
                }
                return;
            }
        }
        interlock.sent(send);
    }

    /** The speed goes last, since no load may follow while a belt starts or slows. */
    private void setTargets(Task.Send send, Move.Targets move) throws IOException {
        // The limits may have been lowered while the step waited.
        LoadCheck check = device.loadCheck();
        List<Map.Entry<Target, Double>> targets =
                new ArrayList<>(check.admit(send.move().load()).values().entrySet());
        targets.sort(Comparator.comparing(entry -> entry.getKey() == Target.SPEED));
        for (Map.Entry<Target, Double> entry : targets) {
            Target target = entry.getKey();
            Move one = new Move.Targets(move.command(), Load.of(target, entry.getValue()));
            double value = gate.under(Permit.forMove(one), () -> gate.machine().set(target, entry.getValue()));
            interlock.set(send.step(), target, value);
            if (check.exceeds(target, value)) {
                throw new RefusedException("the machine chose " + target.show(value) + ", beyond the lab's limit");
            }
        }
    }

    void look() throws IOException {
        try {
            gate.machine().look();
            interlock.looked(true);
        } catch (NoAnswerException | DeviceException failed) {
            interlock.looked(false);
        }
    }

    void judgeTrial() throws IOException {
        boolean hasBelt = interlock.trialOver();
        try {
            gate.machine().look();
            interlock.trialJudged(
                    hasBelt ? Optional.empty() : Optional.of(gate.machine().hasStopped()));
        } catch (NoAnswerException | DeviceException failed) {
            interlock.looked(false);
        }
    }
}
