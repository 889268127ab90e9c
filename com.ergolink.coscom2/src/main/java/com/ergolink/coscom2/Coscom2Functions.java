package com.ergolink.coscom2;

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

/** The protocol as a table: which versions and kinds have each function, and what it is. */
final class Coscom2Functions {
    private static final Predicate<Coscom2Model> ALL = model -> true;
    private static final Predicate<Coscom2Model> TREADMILL =
            model -> model.kind().equals(Kind.TREADMILL);
    private static final Predicate<Coscom2Model> LADDER = model -> model.kind().equals(Kind.LADDER);
    private static final Predicate<Coscom2Model> BELT = TREADMILL.or(LADDER);
    private static final Predicate<Coscom2Model> BIKE = BELT.negate().and(since(204));
    private static final Predicate<Coscom2Model> FOUR_DISPLAYS = since(201).negate();
    private static final Predicate<Coscom2Model> DRIVEN_LADDER =
            LADDER.and(since(203).or(since(130).and(FOUR_DISPLAYS)));
    private static final Predicate<Coscom2Model> DRIVEN = TREADMILL.or(DRIVEN_LADDER);

    private static final Field PULSE = Field.of(Channel.HEART_RATE, 0);
    private static final Field PULSE_AIM = whole("heart_rate", "1/min").within(30, 250);
    private static final Field WEIGHT = whole("weight", "kg").within(1, 300);
    private static final Field DIRECTION = code("direction", "stop", "up", "down");
    private static final Field INCLINATION = whole("inclination", "°").within(0, 180);
    private static final Field ERROR = Field.error(Map.of(
            1, "the oil interval is exceeded",
            2, "the service interval is exceeded",
            21, "the elevator is blocked or cannot be read",
            30, "the drive's speed cannot be read",
            50, "the drive's frequency inverter has failed"));

    private record Row(Predicate<Coscom2Model> has, Function function) {}

    private Coscom2Functions() {}

    private static Predicate<Coscom2Model> since(int version) {
        return model -> model.version() >= version;
    }

    static List<Function> of(Coscom2Model model) {
        return Stream.of(
                        general(),
                        pulse(model),
                        terminal(model),
                        bloodPressure(),
                        belt(model),
                        treadmill(),
                        ladderAndBike())
                .flatMap(rows -> rows)
                .filter(row -> row.has().test(model))
                .map(Row::function)
                .toList();
    }

    private static Stream<Row> general() {
        return Stream.of(
                new Row(ALL, query("V00", "ProtocolVersion", whole("version", ""), "205 is 2.05")),
                new Row(
                        since(203),
                        query("Y00", "DeviceType", code("type", "treadmill", "ladder", "bicycle"), "What it is")),
                new Row(since(130), Commands.failsafe()),
                new Row(ALL, query("T00", "Time", Forms.ELAPSED, "The training time")),
                new Row(
                        since(205),
                        value("T01", "TimeCounter", Forms.ELAPSED, Texts.TIME, "The training time, to read or set")),
                new Row(
                        ALL,
                        query(
                                "T10",
                                "LapTime",
                                data -> Forms.ELAPSED.values(data),
                                "The last lap; from 2.01 the same as T00")),
                new Row(since(203).and(since(204).negate()), query("J00", "Weight", WEIGHT, "The subject's weight")),
                new Row(since(204), setting("J00", "Weight", WEIGHT, "The subject's weight")),
                new Row(since(203), query("J01", "Energy", Field.of(Channel.ENERGY, 1), "The energy so far")),
                new Row(since(203), query("J02", "Power", Field.of(Channel.POWER, 2), "The power")),
                new Row(since(203), query("Z00", "ControlError", ERROR, "The error, also in words")));
    }

    private static Stream<Row> pulse(Coscom2Model model) {
        Field status = code("status", "inactive", "raising the load", "lowering the load", "on target", "failure");
        Field fastest = model.speed("speed");
        Field steepest = model.steepestByPulse();
        return Stream.of(
                new Row(ALL, query("P00", "HeartRateValid", code("valid", "no", "yes"), "Whether there is a pulse")),
                new Row(ALL, query("P01", "HeartRate", PULSE, "The pulse")),
                new Row(
                        ALL,
                        query(
                                "P10",
                                "HeartRateControlStatus",
                                PulseProgram.reply(model, status),
                                "What the machine's own heart-rate control does")),
                new Row(
                        ALL,
                        value(
                                "P11",
                                "HeartRateControl",
                                PulseProgram.reply(model, PulseProgram.STATE),
                                PulseProgram.COMMAND,
                                "Starts it, if P13 and P14 are within the lab's limits, or ends it")),
                new Row(ALL, setting("P12", "HeartRateTarget", PULSE_AIM, "Its target; from 2.04 use P15 and P16")),
                new Row(
                        DRIVEN,
                        value(
                                "P13",
                                "HeartRateMaxSpeed",
                                fastest,
                                Commands.bound(Target.SPEED, fastest),
                                "Its highest speed")),
                new Row(
                        TREADMILL,
                        value(
                                "P14",
                                "HeartRateMaxElevation",
                                steepest,
                                Commands.bound(Target.GRADE, steepest),
                                "Its steepest grade")),
                new Row(since(204), setting("P15", "HeartRateMin", PULSE_AIM, "The foot of its zone")),
                new Row(since(204), setting("P16", "HeartRateMax", PULSE_AIM, "The top of its zone")));
    }

    private static Stream<Row> terminal(Coscom2Model model) {
        return Stream.of(
                new Row(FOUR_DISPLAYS, action("U00", "PressKey", Form.NONE, Keys.command("S+-HREUD"), "Presses a key")),
                new Row(
                        FOUR_DISPLAYS,
                        query("U01", "DisplayUpperLeft", Displays.ONE_OF_FOUR, "Its text, and what blinks")),
                new Row(
                        FOUR_DISPLAYS,
                        query("U02", "DisplayUpperRight", Displays.ONE_OF_FOUR, "Its text, and what blinks")),
                new Row(
                        FOUR_DISPLAYS,
                        query("U03", "DisplayLowerLeft", Displays.ONE_OF_FOUR, "Its text, and what blinks")),
                new Row(
                        FOUR_DISPLAYS,
                        query("U04", "DisplayLowerRight", Displays.ONE_OF_FOUR, "Its text, and what blinks")),
                new Row(FOUR_DISPLAYS, query("U05", "Displays", Displays.ALL_FOUR, "U01 to U04 at once")),
                new Row(
                        since(201),
                        action(
                                "U10",
                                "PressKey",
                                Form.NONE,
                                Keys.command(model.version() >= 203 ? "+-UDESF" : "+-UDES"),
                                "Presses and releases a key")),
                new Row(
                        since(201),
                        query("U11", "DisplayUpperLeft", Displays.ONE_OF_SIX, "Its text, its points, and what blinks")),
                new Row(
                        since(201),
                        query("U12", "DisplayLowerLeft", Displays.ONE_OF_SIX, "Its text, its points, and what blinks")),
                new Row(
                        since(201),
                        query(
                                "U13",
                                "DisplayUpperMiddle",
                                Displays.ONE_OF_SIX,
                                "Its text, its points, and what blinks")),
                new Row(
                        since(201),
                        query(
                                "U14",
                                "DisplayLowerMiddle",
                                Displays.ONE_OF_SIX,
                                "Its text, its points, and what blinks")),
                new Row(
                        since(201),
                        query(
                                "U15",
                                "DisplayUpperRight",
                                Displays.ONE_OF_SIX,
                                "Its text, its points, and what blinks")),
                new Row(
                        since(201),
                        query(
                                "U16",
                                "DisplayLowerRight",
                                Displays.ONE_OF_SIX,
                                "Its text, its points, and what blinks")),
                new Row(since(201), query("U17", "Leds", Displays.LEDS, "Which are lit, and which blink")),
                new Row(since(201), query("U18", "Displays", Displays.ALL_SIX, "U11 to U17 at once")),
                new Row(
                        since(204),
                        setting("U19", "Buzzer", whole("time", "ms").within(0, 65_535), "Sounds the buzzer")),
                new Row(
                        since(204).and(BELT),
                        setting(
                                "U20",
                                "CountdownSpeed",
                                model.speed("speed"),
                                "The speed that a countdown shows; it sets none")),
                new Row(
                        since(204).and(TREADMILL),
                        setting(
                                "U21",
                                "CountdownElevation",
                                decimal("grade", "%", 1),
                                "The grade that a countdown shows; it sets none")),
                new Row(
                        since(204),
                        setting("U22", "CountdownTime", whole("time", "s").within(0, 9), "Shows a countdown")),
                new Row(
                        since(204),
                        value("U23", "ModeLed", Displays.MODE_LED, Texts.MODE_LED, "The LED that shows the mode")),
                new Row(
                        since(205),
                        setting(
                                "U24",
                                "LockTerminal",
                                code("lock", "unlocked", "locked"),
                                "Locks the keys that raise the load")));
    }

    private static Stream<Row> bloodPressure() {
        return Stream.of(
                        action(
                                "B00",
                                "BeginBloodPressureStudy",
                                Form.NONE,
                                Commands.trigger(),
                                "Begins a study, with a first sample"),
                        action("B01", "StartBloodPressureSample", Form.NONE, Commands.trigger(), "Starts a sample"),
                        action("B02", "StopBloodPressureSample", Form.NONE, Commands.trigger(), "Breaks a sample off"),
                        action(
                                "B03",
                                "RecallBloodPressure",
                                Form.NONE,
                                Commands.trigger(),
                                "Has the TANGO send its last values again"),
                        query("B04", "BloodPressure", new TangoMessage(), "The TANGO's newest message"),
                        action("B05", "EndBloodPressureStudy", Form.NONE, Commands.trigger(), "Ends the study"),
                        action("B06", "ClearBloodPressure", Form.NONE, Commands.trigger(), "Clears the TANGO's memory"))
                .map(function -> new Row(since(201), function));
    }

    private static Stream<Row> belt(Coscom2Model model) {
        Field driveError = Field.error(Map.of(1, "the speed cannot be read", 2, "the frequency inverter has failed"));
        return Stream.of(
                new Row(
                        BELT,
                        query(
                                "S00",
                                "ControlStatus",
                                code("status", "stop", "run", "pause"),
                                "From 2.01 it follows the keys alone")),
                new Row(DRIVEN, query("S01", "ActualSpeed", model.actualSpeed(), "The speed")),
                new Row(DRIVEN, load("S02", "ProgramSpeed", Target.SPEED, model.speed("speed"), "The speed to reach")),
                new Row(
                        since(130).and(BELT),
                        query(
                                "S03",
                                "EmergencyStop",
                                code("emergency", "released", "engaged"),
                                "Whether it is engaged")),
                new Row(
                        since(203).and(BELT),
                        query("S04", "MaxSpeed", model.speed("max"), "The highest speed allowed")),
                new Row(
                        since(203).and(BELT),
                        query("S05", "MaxDriveSpeed", model.speed("max"), "The highest speed of the drive")),
                new Row(since(130).and(TREADMILL).or(LADDER), Commands.ramp()),
                new Row(since(203).and(BELT), Commands.increment()),
                new Row(BELT.or(BIKE), query("D00", "Distance", model.distance(), "The distance")),
                new Row(
                        since(203).and(BELT),
                        query("Z01", "DriveError", driveError, "The drive's error, also in words")));
    }

    private static Stream<Row> treadmill() {
        Field grade = Field.of(Channel.GRADE, 1);
        Field distance = Field.of(Channel.DISTANCE, 0);
        Form record = Forms.record(Field.of(Channel.ELAPSED, 0), PULSE, Field.of(Channel.SPEED, 2), grade, distance);
        return Stream.of(
                        new Row(
                                since(205),
                                setting("D01", "DistanceCounter", distance, "The distance, to read or set")),
                        new Row(ALL, query("E00", "HasElevator", code("elevator", "no", "yes"), "Whether it can tilt")),
                        new Row(ALL, query("E01", "ActualElevation", grade, "The grade")),
                        new Row(ALL, query("E02", "ElevationDirection", DIRECTION, "Where the elevator moves")),
                        new Row(
                                ALL,
                                load(
                                        "E03",
                                        "ProgramElevation",
                                        Target.GRADE,
                                        decimal("grade", "%", 1).within(-100, 100),
                                        "The grade to reach")),
                        new Row(
                                ALL,
                                action(
                                        "C00",
                                        "StartDaemon",
                                        Form.NONE,
                                        Texts.DAEMON,
                                        "Has it send X00, or these queries' replies, unasked")),
                        new Row(ALL, action("C01", "StopDaemon", Form.NONE, Commands.trigger(), "Ends C00")),
                        new Row(
                                since(204),
                                action(
                                        "C02",
                                        "RemoteTerminal",
                                        Form.NONE,
                                        Commands.refused("the remote terminal protocol is not documented"),
                                        "Refused: it leaves the protocol")),
                        new Row(ALL, query("X00", "CosRecRecord", record, "Time, pulse, speed, grade and distance")),
                        new Row(
                                since(203),
                                query(
                                        "Z02",
                                        "ElevatorError",
                                        Field.error(Map.of(1, "the elevator is blocked or cannot be read")),
                                        "The elevator's error, also in words")))
                .map(row -> new Row(row.has().and(TREADMILL), row.function()));
    }

    private static Stream<Row> ladderAndBike() {
        return Stream.of(
                new Row(
                        DRIVEN_LADDER,
                        query("I00", "HasInclination", code("adjustable", "no", "yes"), "Whether it can tilt")),
                new Row(
                        DRIVEN_LADDER,
                        query(
                                "I01",
                                "ActualInclination",
                                Field.of(new Channel("inclination", "°"), 0),
                                "The inclination")),
                new Row(DRIVEN_LADDER, query("I02", "InclinationDirection", DIRECTION, "Where it tilts")),
                new Row(
                        DRIVEN_LADDER,
                        value(
                                "I03",
                                "ProgramInclination",
                                INCLINATION,
                                Commands.movement(INCLINATION),
                                "The inclination to reach")),
                new Row(BIKE, Commands.loadControl()),
                new Row(BIKE, query("S21", "ActualCadence", Field.of(Channel.CADENCE, 1), "The cadence")),
                new Row(
                        BIKE,
                        load(
                                "S22",
                                "ProgramCadence",
                                Target.CADENCE,
                                decimal("cadence", "1/min", 1),
                                "The cadence to hold")),
                new Row(
                        BIKE,
                        load(
                                "S23",
                                "ProgramPower",
                                Target.POWER,
                                decimal("power", "W", 2),
                                "The power to hold; also switches S20 on")),
                new Row(
                        BIKE,
                        query(
                                "Z02",
                                "DriveError",
                                Field.error(Map.of(1, "the brake has failed")),
                                "The brake's error, also in words")));
    }
}
