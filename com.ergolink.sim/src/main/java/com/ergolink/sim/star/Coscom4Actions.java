package com.ergolink.sim.star;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.ergolink.api.Kind;
import com.ergolink.api.Load;
import com.ergolink.api.Target;
import com.ergolink.api.sim.Journal;
import com.ergolink.sim.device.Appliance;
import com.ergolink.sim.device.Mechanics;
import com.ergolink.sim.device.Option;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a coscom v4 machine does on each request. Each method gives what follows the head in the reply. */
final class Coscom4Actions {
    private static final List<Kind> VARIANTS =
            List.of(Kind.TREADMILL, Kind.LADDER, Kind.CROSSTRAINER, Kind.STEPPER, Kind.BIKE);
    private static final int SUPPORT_SERVICE = 7;
    private static final int LONGEST_MESSAGE = 45;
    private static final double STEEPEST = 25;

    private final Coscom4Ergometer machine;
    private List<String> person = List.of("M", "26", "176", "73");
    private double targetTorque;
    private double support;

    Coscom4Actions(Coscom4Ergometer machine) {
        this.machine = machine;
    }

    double targetTorque() {
        return targetTorque;
    }

    String serve(Inquiry request) {
        if (request.type() != 'A') {
            machine.note(Journal.Type.QUERY, request.head());
        }
        if (request.service() == SUPPORT_SERVICE && machine.options().isOn(Coscom4Ergometer.SUPPORT)) {
            return serveSupport(request);
        }
        if (request.service() != 0 || "AQ".indexOf(request.type()) < 0) {
            throw Refusal.notSupported();
        }
        return request.type() == 'Q' ? ":" + machine.events.read(request.index()) : act(request);
    }

    private String act(Inquiry request) {
        Mechanics mechanics = machine.mechanics;
        return switch (request.index()) {
            case 0 -> outputs("GetDeviceInformation", "TBLCS", information());
            case 1 -> setEventMask(request);
            case 2 -> requestControl(request);
            case 3 -> controlled(request, "ResetFailsafe", Journal.Type.FEED, machine::feed);
            case 4 ->
                load(request, "SetSpeed", "TL", Target.SPEED, () -> {
                    mechanics.drive(request.number(0, leastSpeed(), mechanics.topSpeed()), request.number(1, 0.1, 0.6));
                });
            case 5 ->
                outputs(
                        "GetSpeedRange",
                        "TL",
                        List.of(
                                Appliance.printf("%.2f", leastSpeed()),
                                Appliance.printf("%.2f", mechanics.topSpeed())));
            case 6 -> outputs("GetAccelDecelRange", "TL", List.of("0.10", "0.60"));
            case 7 -> hold(request, "HoldSpeed", "TL", () -> mechanics.targetSpeed = mechanics.speed);
            case 8 ->
                load(
                        request,
                        "SetElevation",
                        machine.withElevator(),
                        Target.GRADE,
                        () -> mechanics.targetGrade = request.number(0, 0, STEEPEST));
            case 9 -> outputs("GetElevationRange", machine.withElevator(), List.of("0.00", "25.00"));
            case 10 ->
                hold(request, "HoldElevation", machine.withElevator(), () -> mechanics.targetGrade = mechanics.grade);
            case 11 ->
                load(
                        request,
                        "SetPower",
                        "BCS",
                        Target.POWER,
                        () -> mechanics.targetPower = request.integer(0, 0, 1000));
            case 12 -> hold(request, "Start", "TBLCS", () -> {});
            case 13 -> controlled(request, "Stop", Journal.Type.STOP, machine::halt);
            case 14 -> controlled(request, "SetPersonData", Journal.Type.SETTING, () -> setPerson(request));
            case 15 -> controlled(request, "ResetCounterValues", Journal.Type.SETTING, mechanics::resetCounters);
            case 16 ->
                load(request, "SetTorque", "BCS", Target.TORQUE, () -> {
                    targetTorque = request.number(0, 0, 100);
                    mechanics.targetPower = targetTorque * mechanics.targetCadence * 2 * Math.PI / 60;
                });
            case 17 ->
                load(
                        request,
                        "SetCadence",
                        "BC",
                        Target.CADENCE,
                        () -> mechanics.targetCadence = request.integer(0, 0, 130));
            case 18 ->
                load(request, "SetElevationWithSpeed", machine.withElevator(), Target.GRADE, () -> {
                    request.number(1, 0, 10);
                    mechanics.targetGrade = request.number(0, 0, STEEPEST);
                });
            case 19 -> controlled(request, "Beep", Journal.Type.BEEP, () -> request.integer(0, 0, 255));
            case 20 -> outputs("GetPersonData", "TBLCS", person);
            default -> throw Refusal.notSupported();
        };
    }

    private double leastSpeed() {
        return Math.round(machine.options().decimal(Coscom4Ergometer.LEAST) / 3.6 * 100) / 100.0;
    }

    private List<String> information() {
        int variant = VARIANTS.indexOf(machine.mechanics.kind);
        String serial = machine.options().text(Coscom4Ergometer.SERIAL);
        return List.of(
                "urn:schemas-coscom-org:device:Coscomv4Device:1",
                String.valueOf(variant),
                serial.isEmpty()
                        ? "simulated-" + variant + "-" + machine.options().text(Option.SEED)
                        : serial,
                "1.0.0001");
    }

    private void offeredOn(String kinds) {
        if (!machine.isAmong(kinds)) {
            throw Refusal.notSupported();
        }
    }

    private String outputs(String name, String kinds, List<String> values) {
        machine.note(Journal.Type.QUERY, name);
        offeredOn(kinds);
        return IntStream.range(0, values.size())
                .mapToObj(i -> "*O" + i + ":" + values.get(i).replace("*", "*X"))
                .collect(Collectors.joining());
    }

    private String setEventMask(Inquiry request) {
        machine.note(Journal.Type.SUBSCRIPTION, request.as("SetEventMask"));
        if (!request.text(0).matches("[01]{1,32}")) {
            throw new Refusal(Refusal.BAD_PARAMETER, "Invalid mask");
        }
        machine.events.subscribe(request.text(0));
        return "";
    }

    private String requestControl(Inquiry request) {
        machine.note(Journal.Type.CONTROL_REQUEST, request.as("RequestControl"));
        String message = new String(request.text(0).getBytes(ISO_8859_1), UTF_8);
        if (message.codePoints().count() > LONGEST_MESSAGE || message.indexOf(0xFFFD) >= 0) {
            throw new Refusal(Refusal.BAD_PARAMETER, "Invalid message");
        }
        machine.requestControl();
        return "";
    }

    private String controlled(Inquiry request, String name, Journal.Type type, Runnable action) {
        machine.note(type, request.as(name));
        machine.requireControl();
        action.run();
        return "";
    }

    private String load(Inquiry request, String name, String kinds, Target target, Runnable action) {
        machine.noteLoad(request.as(name), Load.of(target, request.number(0)));
        return move(kinds, action);
    }

    private String hold(Inquiry request, String name, String kinds, Runnable action) {
        machine.noteLoad(request.as(name), Load.NONE);
        return move(kinds, action);
    }

    private String move(String kinds, Runnable action) {
        offeredOn(kinds);
        machine.start();
        action.run();
        return "";
    }

    private void setPerson(Inquiry request) {
        if (!request.text(0).matches("[FM]")) {
            throw new Refusal(Refusal.BAD_PARAMETER, "Invalid gender");
        }
        request.integer(1, 1, 150);
        request.integer(2, 1, 300);
        machine.mechanics.weight = request.number(3, 1, 300);
        person = request.inputs();
    }

    /** Variable 0 is the weight that is taken off the runner, in kg, and action 0 sets it. */
    private String serveSupport(Inquiry request) {
        if (request.index() != 0) {
            throw Refusal.notSupported();
        }
        if (request.type() == 'Q') {
            return Appliance.printf(":%.2f", support);
        }
        machine.noteLoad(request.as("SetSupportedWeight"), Load.NONE);
        machine.requireControl();
        support = request.number(0, 0, 80);
        return "";
    }
}
