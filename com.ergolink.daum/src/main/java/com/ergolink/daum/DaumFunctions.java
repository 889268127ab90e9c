package com.ergolink.daum;

import static com.ergolink.wire.ergometer.Field.code;
import static com.ergolink.wire.ergometer.Field.decimal;
import static com.ergolink.wire.ergometer.Field.whole;
import static com.ergolink.wire.ergometer.Function.action;
import static com.ergolink.wire.ergometer.Function.load;
import static com.ergolink.wire.ergometer.Function.query;
import static com.ergolink.wire.ergometer.Function.setting;
import static com.ergolink.wire.ergometer.Function.value;

import com.ergolink.api.Channel;
import com.ergolink.api.Kind;
import com.ergolink.api.Target;
import com.ergolink.wire.ergometer.Commands;
import com.ergolink.wire.ergometer.Field;
import com.ergolink.wire.ergometer.Form;
import com.ergolink.wire.ergometer.Forms;
import com.ergolink.wire.ergometer.Function;
import com.ergolink.wire.ergometer.Keys;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The protocol as a table. */
final class DaumFunctions {
    private static final Predicate<DaumModel> ALL = model -> true;
    private static final Predicate<DaumModel> RUN = DaumModel::isBelt;
    private static final Predicate<DaumModel> PEDALS = RUN.negate();
    private static final Predicate<DaumModel> BIKE = model -> model.kind().equals(Kind.BIKE);

    private static final Field PULSE = Field.of(Channel.HEART_RATE, 0);
    private static final Field SPEED = Field.of(Channel.SPEED, 2);
    private static final Field GRADE = Field.of(Channel.GRADE, 1);
    private static final Field DISTANCE = Field.of(Channel.DISTANCE, 0);
    private static final Field GEAR = whole("gear", "").within(0, 29);

    private record Row(Predicate<DaumModel> has, Function function) {}

    private DaumFunctions() {}

    private static Predicate<DaumModel> since(int cockpit) {
        return model -> model.cockpit() >= cockpit;
    }

    static List<Function> of(DaumModel model) {
        return Stream.of(
                        new Row(ALL, query("V00", "ProtocolVersion", whole("version", ""), "201 is 2.01")),
                        new Row(ALL, query("V70", "CockpitVersion", Forms.text("version"), "The cockpit's software")),
                        new Row(ALL, query("Y00", "DeviceType", whole("type", ""), "0 run, 2 bike, 7 lyps")),
                        new Row(ALL, Commands.failsafe()),
                        new Row(ALL, query("T00", "Time", Forms.ELAPSED, "The training time")),
                        new Row(ALL, query("T10", "LapTime", Forms.ELAPSED, "The same as T00")),
                        new Row(
                                ALL,
                                query("P00", "HeartRateValid", code("valid", "no", "yes"), "Whether there is a pulse")),
                        new Row(ALL, query("P01", "HeartRate", PULSE, "The pulse")),
                        new Row(
                                ALL,
                                action(
                                        "U10",
                                        "PressKey",
                                        Form.NONE,
                                        Keys.command("+-UDEFS"),
                                        "Presses and releases a key")),
                        new Row(ALL, query("Z00", "Error", Field.error(Map.of()), "The error number")),
                        new Row(
                                RUN,
                                query(
                                        "S00",
                                        "ControlStatus",
                                        code("status", "stop", "run", "pause"),
                                        "Stop, run or pause")),
                        new Row(RUN, query("S01", "ActualSpeed", SPEED, "The belt's speed")),
                        new Row(
                                RUN,
                                load(
                                        "S02",
                                        "ProgramSpeed",
                                        Target.SPEED,
                                        decimal("speed", "m/s", 2),
                                        "The speed to reach")),
                        new Row(
                                RUN,
                                query(
                                        "S03",
                                        "EmergencyStop",
                                        code("emergency", "released", "engaged"),
                                        "Whether it is engaged")),
                        new Row(RUN, query("S04", "MaxSpeed", decimal("max", "m/s", 2), "The highest speed allowed")),
                        new Row(RUN, Commands.ramp()),
                        new Row(RUN, Commands.increment()),
                        new Row(ALL, query("D00", "Distance", DISTANCE, "The distance")),
                        new Row(RUN, query("E00", "HasElevator", code("elevator", "no", "yes"), "Whether it can tilt")),
                        new Row(RUN, query("E01", "ActualElevation", GRADE, "The grade; no function sets it")),
                        new Row(
                                ALL,
                                query(
                                        "X00",
                                        "CosRecRecord",
                                        Forms.record(Field.of(Channel.ELAPSED, 0), PULSE, SPEED, GRADE, DISTANCE),
                                        "Time, pulse, speed, grade and distance")),
                        new Row(
                                since(1380),
                                query("X70", "TrainingData", new TrainingData(model), "All readings at once")),
                        new Row(
                                RUN,
                                query(
                                        "I00",
                                        "HasInclination",
                                        code("adjustable", "no", "yes"),
                                        "Whether its inclination can be adjusted")),
                        new Row(PEDALS, Commands.loadControl()),
                        new Row(PEDALS, query("S21", "ActualCadence", Field.of(Channel.CADENCE, 1), "The cadence")),
                        new Row(
                                PEDALS,
                                load(
                                        "S22",
                                        "ProgramCadence",
                                        Target.CADENCE,
                                        decimal("cadence", "1/min", 1),
                                        "The cadence to hold")),
                        new Row(
                                PEDALS,
                                load(
                                        "S23",
                                        "ProgramPower",
                                        Target.POWER,
                                        decimal("power", "W", 2),
                                        "The power to hold; also switches S20 on")),
                        new Row(
                                since(1380),
                                action(
                                        "L70",
                                        "Limits",
                                        LimitsQuery.REPLY,
                                        LimitsQuery.COMMAND,
                                        "The lowest, highest and usual value")),
                        new Row(
                                since(2000),
                                action(
                                        "M70",
                                        "Reserved",
                                        Form.NONE,
                                        Commands.refused("it is reserved for a binary protocol that is not documented"),
                                        "Refused: it leaves the protocol")),
                        new Row(
                                since(2000).and(PEDALS),
                                value(
                                        "M71",
                                        "Gear",
                                        GEAR,
                                        Commands.movement(GEAR),
                                        "The gear, as the cockpit counts it")),
                        new Row(
                                since(2000).and(BIKE),
                                setting(
                                        "M72",
                                        "BikeType",
                                        code("type", "all-round", "racing", "mountain"),
                                        "The bicycle that it imitates")))
                .filter(row -> row.has().test(model))
                .map(Row::function)
                .toList();
    }
}
