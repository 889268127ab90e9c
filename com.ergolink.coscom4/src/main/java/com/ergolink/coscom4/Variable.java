package com.ergolink.coscom4;

import com.ergolink.api.Channel;
import com.ergolink.api.Effect;
import com.ergolink.api.Operation;
import com.ergolink.api.Target;
import com.ergolink.wire.Numbers;
import com.ergolink.wire.star.Head;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The variables of the basic service: index, name, row of the feature matrix, form and channel. */
enum Variable {
    CONTROL_STATUS(
            0,
            "ControlStatus",
            "TBLCS",
            Form.CODE,
            new Channel("control_status", ""),
            "0 stop, 1 emergency stop, 2 run, 3 pause"),
    CONTROL_ALLOWED(
            1,
            "ControlAllowed",
            "TBLCS",
            Form.CODE,
            new Channel("control_allowed", ""),
            "0 allowed, 1 pending, 2 paused, 3 not allowed"),
    ACTUAL_SPEED(2, "ActualSpeed", "TB-C-", Form.DECIMAL, Channel.SPEED, "The speed"),
    TARGET_SPEED(3, "TargetSpeed", "TB-C-", Form.DECIMAL, Target.SPEED.aimed(), "The speed aimed at"),
    ACTUAL_ELEVATION(4, "ActualElevation", "T----", Form.DECIMAL, Channel.GRADE, "The grade"),
    TARGET_ELEVATION(5, "TargetElevation", "T----", Form.DECIMAL, Target.GRADE.aimed(), "The grade aimed at"),
    ACTUAL_POWER(6, "ActualPower", "TBLCS", Form.DECIMAL, Channel.POWER, "The power"),
    TARGET_POWER(7, "TargetPower", "-B-CS", Form.DECIMAL, Target.POWER.aimed(), "The power aimed at"),
    ENERGY(8, "EnergyConsumption", "TBLCS", Form.DECIMAL, Channel.ENERGY, "The energy of this workout"),
    MET(9, "MET", "TBLCS", Form.DECIMAL, new Channel("met", ""), "The metabolic equivalent"),
    TIME(10, "Time", "TBLCS", Form.DECIMAL, Channel.ELAPSED, "The time of this workout"),
    DISTANCE(11, "Distance", "TBLC-", Form.DECIMAL, Channel.DISTANCE, "The distance of this workout"),
    ACTUAL_CADENCE(12, "ActualCadence", "-B-C-", Form.DECIMAL, Channel.CADENCE, "The cadence"),
    HEIGHT(13, "Height", "T-L-S", Form.DECIMAL, Channel.HEIGHT, "The height gained in this workout"),
    HEART_RATE(14, "HeartRate", "TBLCS", Form.ZERO_IS_NONE, Channel.HEART_RATE, "The heart rate"),
    RR_INTERVAL(15, "RRInterval", "TBLCS", Form.ZERO_IS_NONE, Channel.RR_INTERVAL, "The latest beat-to-beat interval"),
    ERRORS(16, "Errors", "TBLCS", Form.LIST, new Channel("errors", ""), "The active errors (E) and service notes (S)"),
    ACTUAL_TORQUE(18, "ActualTorque", "-B-C-", Form.DECIMAL, Channel.TORQUE, "The torque"),
    TARGET_TORQUE(19, "TargetTorque", "-B-C-", Form.DECIMAL, Target.TORQUE.aimed(), "The torque aimed at"),
    STEP_HEIGHT(20, "StepHeight", "--L-S", Form.DECIMAL, new Channel("step_height", "mm"), "The height of a step"),
    TARGET_CADENCE(21, "TargetCadence", "-B-C-", Form.DECIMAL, Target.CADENCE.aimed(), "The cadence aimed at");

    enum Form {
        DECIMAL,
        CODE,
        ZERO_IS_NONE,
        /** Texts between semicolons. It is reported as a notice, and is no channel. */
        LIST
    }

    private static final List<Variable> ALL = List.of(values());

    final Head head;
    final String title;
    final String matrix;
    final Form form;
    final Channel channel;
    private final String description;

    Variable(int index, String title, String matrix, Form form, Channel channel, String description) {
        this.head = Head.of(Head.QUERY, index, 0);
        this.title = title;
        this.matrix = matrix;
        this.form = form;
        this.channel = channel;
        this.description = description;
    }

    static Optional<Variable> at(int index) {
        return ALL.stream().filter(variable -> variable.head.index() == index).findFirst();
    }

    /** The mask that subscribes to them all. A device passes over those that it lacks. */
    static String fullMask() {
        StringBuilder mask = new StringBuilder();
        for (int index = TARGET_CADENCE.head.index(); index >= 0; index--) {
            mask.append(at(index).isPresent() ? '1' : '0');
        }
        return mask.toString();
    }

    Operation operation() {
        String unit = channel.unit().isEmpty() ? "" : ", in " + channel.unit();
        return new Operation(title, List.of("Q" + head.index()), description + unit, List.of(), Effect.QUERY);
    }

    /** NaN where the device says that it has no value; empty where the text is not of this variable's form. */
    OptionalDouble read(String text) {
        if (form == Form.CODE && Numbers.integer(text).isEmpty()) {
            return OptionalDouble.empty();
        }
        OptionalDouble value = Numbers.decimal(text);
        boolean none = form == Form.ZERO_IS_NONE && value.isPresent() && value.getAsDouble() <= 0;
        return none ? OptionalDouble.of(Double.NaN) : value;
    }

    static List<String> items(String list) {
        return Stream.of(list.split(";", -1))
                .map(item -> item.replaceAll("\\p{Cc}", " ").strip())
                .filter(item -> !item.isEmpty())
                .toList();
    }
}
