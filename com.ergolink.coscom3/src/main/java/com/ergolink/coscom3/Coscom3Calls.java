package com.ergolink.coscom3;

import com.ergolink.api.Effect;
import com.ergolink.api.Load;
import com.ergolink.api.Operation;
import com.ergolink.api.Range;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Target;
import com.ergolink.api.driver.Call;
import com.ergolink.api.driver.DeviceException;
import com.ergolink.api.driver.NoAnswerException;
import com.ergolink.wire.Arguments;
import com.ergolink.wire.Numbers;
import com.ergolink.wire.star.Description;
import com.ergolink.wire.star.Frame;
import com.ergolink.wire.star.Head;
import com.ergolink.wire.star.Line;
import com.ergolink.wire.star.Request;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;

/** Turns operations into calls. */
final class Coscom3Calls {
    private static final List<String> STATUSES = List.of("stopped", "constant", "accelerating", "decelerating");
    private static final int TRIES = 3;

    private final Line line;
    private final Coscom3Machine machine;

    Coscom3Calls(Line line, Coscom3Machine machine) {
        this.line = line;
        this.machine = machine;
    }

    Call prepare(Operation operation, List<String> arguments) {
        Arguments.requireAll(operation, arguments);
        IntBinaryOperator whole =
                (i, most) -> Arguments.integer(operation.parameters().get(i), arguments.get(i), 0, most);
        return switch (Coscom3Function.of(operation)) {
            case DESCRIPTION -> Call.of(Effect.QUERY, this::describe);
            case HEART_RATE -> Call.of(Effect.QUERY, this::heartRate);
            case DRIVE_STATUS -> Call.of(Effect.QUERY, this::driveStatus);
            case VARIABLE -> variable(Head.of("Q" + whole.applyAsInt(1, 999) + "s" + whole.applyAsInt(0, 999) + "d0"));
            case SUBSCRIBE -> setting(operation, Published.subscription(whole.applyAsInt(0, 999), true));
            case UNSUBSCRIBE -> {
                int service = whole.applyAsInt(0, 999);
                Call call = setting(operation, Published.subscription(service, false));
                yield service == Published.DIRECT_CONTROL ? call.touchingFailsafe() : call;
            }
            case SET_PROTOCOL_PARAMS ->
                protocolParams(whole.applyAsInt(0, 1) == 1, whole.applyAsInt(1, 1) == 1, whole.applyAsInt(2, 1) == 1);
            case FAILSAFE -> failsafe(whole.applyAsInt(0, 255));
            case BEEP -> setting(operation, Frame.request(Published.BEEP, String.valueOf(whole.applyAsInt(0, 255))));
            case SET_DRIVE_SPEED ->
                driveSpeed(
                        Arguments.decimal("speed (m/s)", arguments.get(0), new Range(0, 100)),
                        whole.applyAsInt(1, Published.RAMP_SECONDS.size()),
                        Arguments.decimal("acceleration (m/s²)", arguments.get(2), new Range(0, 100)));
            case SET_ELEVATION -> {
                double grade = Arguments.decimal("grade (%)", arguments.get(0), new Range(-100, 100));
                yield Call.moving(
                        Load.of(Target.GRADE, grade), () -> Map.of("grade", machine.set(Target.GRADE, grade)));
            }
        };
    }

    private Frame ask(String what, Frame request) throws IOException {
        return Published.require(what, line.ask(Request.of(request)).frame());
    }

    private double number(String name, Head variable) throws IOException {
        return Numbers.decimal(ask(name, Frame.request(variable)).value().orElse(""))
                .orElseThrow(() -> new DeviceException("the machine's " + name + " is no number"));
    }

    private Map<String, Object> describe() throws IOException {
        if (machine.isHeld()) {
            throw new RefusedException("the description can take longer than the failsafe: ask for it without control");
        }
        for (int tries = 0; tries < TRIES; tries++) {
            Description description = Description.ask(line, line.checksums() != Line.Checksums.OFF);
            if (!description.text().isEmpty()) {
                return new TreeMap<>(Map.of("text", description.text(), "urns", description.urns()));
            }
        }
        throw new NoAnswerException("the machine did not describe itself");
    }

    private Map<String, Object> heartRate() throws IOException {
        double pulse = number("HeartRate", Published.HEART_RATE);
        return Map.of("heart_rate", pulse == 0 ? Double.NaN : pulse);
    }

    private Map<String, Object> driveStatus() throws IOException {
        int status = (int) number("DriveStatus", Published.DRIVE_STATUS);
        return new TreeMap<>(Map.of(
                "drive_status",
                status,
                "meaning",
                status >= 0 && status < STATUSES.size() ? STATUSES.get(status) : "not documented"));
    }

    private Call variable(Head head) {
        return Call.of(
                Effect.QUERY,
                () -> Map.of(
                        "value",
                        ask(head.toString(), Frame.request(head)).value().orElse("")));
    }

    private Call setting(Operation operation, Frame request) {
        return Call.of(Effect.SETTING, () -> {
            ask(operation.name(), request);
            return Map.of();
        });
    }

    private Call protocolParams(boolean checksum, boolean lineEnds, boolean names) {
        return Call.of(Effect.SETTING, () -> {
                    Checksum form = new Checksum(line);
                    form.set(checksum, lineEnds, names);
                    return Map.of("checksum", form.isOn());
                })
                .touchingFailsafe();
    }

    private Call failsafe(int tenths) {
        return Call.of(Effect.SETTING, () -> {
                    Frame reply = ask("Failsafe", Frame.request(Published.FAILSAFE, String.valueOf(tenths)));
                    return Map.of(
                            "old_timeout",
                            Numbers.decimal(reply.output(1).orElse("")).orElse(Double.NaN));
                })
                .touchingFailsafe();
    }

    private Call driveSpeed(double speed, int index, double acceleration) {
        double exact = Numbers.floor(acceleration, 2);
        if (index == 0 && exact == 0) {
            throw new RefusedException(
                    "SetDriveSpeed needs an index from 1 to 7, or an acceleration of 0.01 m/s² or more");
        }
        double rounded = Numbers.floor(speed, 2);
        return Call.moving(Load.of(Target.SPEED, rounded), () -> {
                    machine.setSpeed(rounded, index, exact);
                    return Map.of("speed", rounded);
                })
                .withAcceleration(machine.acceleration(index, exact));
    }
}
