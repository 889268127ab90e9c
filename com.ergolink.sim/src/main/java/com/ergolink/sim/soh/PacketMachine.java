package com.ergolink.sim.soh;

import com.ergolink.api.Kind;
import com.ergolink.api.Load;
import com.ergolink.api.Target;
import com.ergolink.api.sim.Journal;
import com.ergolink.sim.device.Ergometer;
import com.ergolink.sim.device.Option;
import com.ergolink.sim.device.Options;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What coscom v2 and daum machines have in common. A subclass offers the functions that its model has. */
public abstract class PacketMachine extends Ergometer {
    private static final Option KEY = Option.fixed(
            "key", "zeroes", "zeroes|keeps", "what the stop key does to the program speed: zeroes or keeps");
    private static final Option PAUSE_KEY =
            Option.fixed("pause", "keeps", "zeroes|keeps", "the same for the pause key");
    private static final Option REMOTE_KEY = Option.fixed(
            "remote-key", "on", "on|off", "off: it takes a stop key that is pressed from afar, and ignores it");
    private static final Option STEEPEST_RAMP =
            Option.fixed("a00", "7", "[1-7]", "the highest A00 that it takes; it answers a higher one with this");
    private static final Option READBACK = Option.fixed(
            "readback", "rounded", "rounded|cut", "cut: a program speed is echoed, and then cut off to 0.1 km/h");
    private static final Option STATUS = Option.fixed(
            "status",
            "usual",
            "usual|sticky",
            "sticky: where S00 follows the belt, only the stop key takes it back to 0");
    private static final Option PROGRAM = Option.fixed(
            "program", "off", "on|off", "on: its terminal runs a program, which sets a speed every few seconds");
    static final Option ERROR = Option.live("error", "0", "\\d{1,3}", "the number that Z00 reports");
    /** The options that all have, then those of a belt, then a model's own. */
    static List<Option> options(boolean belt, Option... own) {
        Stream<Option> ofBelt =
                belt ? Stream.of(KEY, PAUSE_KEY, REMOTE_KEY, STEEPEST_RAMP, READBACK, STATUS, PROGRAM) : Stream.empty();
        return Option.ofMachine(
                Stream.of(Stream.of(own), Stream.of(Packets.UNKNOWN, Packets.GAP, Packets.ACK_FIRST, ERROR), ofBelt)
                        .flatMap(each -> each)
                        .toArray(Option[]::new));
    }

    static final String GS = "\u001D";

    private static final int STOP = 0;
    private static final int RUN = 1;
    private static final int PAUSE = 2;
    private static final List<Integer> RAMP_SECONDS = List.of(0, 131, 66, 33, 16, 8, 5, 3);
    private static final double WITHOUT_RAMP = 3;
    private static final Duration LONGEST_KEY_PRESS = Duration.ofSeconds(1);
    private static final double MOST_WATTS = 1000;

    final Packets packets = new Packets(this, this::serve);
    private final Map<String, Supplier<String>> queries = new HashMap<>();
    private final Map<String, Consumer<String>> commands = new HashMap<>();

    double programSpeed;
    double programPower;
    boolean loadControl;
    private int status = STOP;
    private boolean emergency;
    private boolean runsProgram;
    private int ramp = 1;
    private int increment;
    private String heldKey = "";
    private String request = "";

    PacketMachine(Kind kind, Options options, Instant start) {
        super(kind, options, start);
        programSpeed = mechanics.targetSpeed;
        programPower = Math.max(25, mechanics.targetPower);
        loadControl = mechanics.targetPower > 0;
        runsProgram = options.isOn(PROGRAM) && mechanics.hasBelt();
        if (runsProgram) {
            after(Duration.ZERO, this::runProgram);
        }
        status = mechanics.isLoaded() || runsProgram ? RUN : STOP;
    }

    private void runProgram() {
        if (runsProgram) {
            drive(mechanics.topSpeed() * 0.3);
            after(Duration.ofSeconds(6), this::runProgram);
        }
    }

    /** Whether S00 follows the belt, and not the keypad alone. */
    abstract boolean statusFollowsBelt();

    abstract double leastPower();

    final void query(String header, Supplier<String> reply) {
        queries.put(header, reply);
    }

    /** A function that reads without a data unit, and with one acts first. */
    final void function(String header, Supplier<String> reply, Consumer<String> action) {
        query(header, reply);
        commands.put(header, action);
    }

    /** A function that takes a number, and moves nothing. */
    final void setting(String header, Supplier<String> reply, DoubleConsumer action) {
        function(header, reply, data -> {
            noteRequest(Journal.Type.SETTING);
            action.accept(number(data));
        });
    }

    /** A function that acts even without a data unit. */
    final void trigger(String header, Journal.Type type, Consumer<String> action) {
        commands.put(header, data -> {
            noteRequest(type);
            action.accept(data);
        });
    }

    final Optional<String> read(String header) {
        return Optional.ofNullable(queries.get(header)).map(Supplier::get);
    }

    Optional<String> serve(String header, String data) {
        request = (header + " " + data).strip();
        Consumer<String> command = commands.get(header);
        if (command != null && (!data.isEmpty() || !queries.containsKey(header))) {
            try {
                command.accept(data);
            } catch (IllegalArgumentException malformed) {
                violation("has a malformed data unit");
            }
            boolean echoes = header.equals("S02") && options.is(READBACK, "cut") && programSpeed > 0;
            return read(header).filter(reply -> !echoes).or(() -> Optional.of(data));
        }
        if (queries.containsKey(header)) {
            noteRequest(data.isEmpty() ? Journal.Type.QUERY : Journal.Type.VIOLATION);
        }
        return read(header);
    }

    final void noteRequest(Journal.Type type) {
        note(type, request);
    }

    final void violation(String fault) {
        note(Journal.Type.VIOLATION, request + " " + fault);
    }

    final void load(Load load) {
        noteLoad(request, load);
        if (queries.containsKey("F00") && failsafeTime().isZero()) {
            violation("came without a failsafe");
        }
    }

    static double number(String data) {
        if (!data.matches(" *-?\\d{1,9}(\\.\\d{1,6})?")) {
            throw new IllegalArgumentException(data);
        }
        return Double.parseDouble(data);
    }

    static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }

    /** Metres a second, as a multiple of the protocol's unit. */
    final double speedUnit() {
        return mechanics.kind.equals(Kind.LADDER) ? 1 / 60.0 : 1;
    }

    final String speed(double metresPerSecond) {
        return fixed(metresPerSecond / speedUnit(), 4, 2);
    }

    final String clock() {
        int seconds = (int) mechanics.seconds;
        return printf("%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    final void offerBasics() {
        query("T00", this::clock);
        query("T10", this::clock);
        query("P00", () -> heart.shown() > 0 ? "1" : "0");
        query("P01", () -> String.valueOf(heart.shown()));
    }

    final void offerFailsafe() {
        function("F00", () -> String.valueOf(failsafeTime().toMillis() / 100), data -> {
            long tenths = (long) clamp(number(data), 0, 250);
            note(Journal.Type.FAILSAFE_SET, request, tenths / 10.0);
            arm(Duration.ofMillis(tenths * 100));
        });
    }

    final void offerRecord() {
        query(
                "X00",
                () -> String.join(
                        GS,
                        String.valueOf((int) mechanics.seconds),
                        String.valueOf(heart.shown()),
                        fixed(mechanics.measuredSpeed(), 4, 2),
                        fixed(mechanics.grade, 3, 1),
                        String.valueOf((int) mechanics.distance),
                        " "));
    }

    final void offerStatus() {
        query("S00", () -> String.valueOf(status));
    }

    final void offerEmergency() {
        query("S03", () -> emergency ? "1" : "0");
    }

    final void offerSpeed() {
        query("S01", () -> speed(mechanics.measuredSpeed()));
        function("S02", () -> speed(programSpeed), this::setSpeed);
    }

    private void setSpeed(String data) {
        double speed = number(data) * speedUnit();
        if (data.contains("-")) {
            // The vendor's safety notice of 2019.
            violation("has a minus sign, and the belt runs away");
            speed = mechanics.topSpeed();
        }
        if (speed > 0) {
            load(Load.of(Target.SPEED, speed));
        } else {
            noteRequest(Journal.Type.STOP);
        }
        if (status == PAUSE
                || (statusFollowsBelt() && !runsProgram && !emergency && (speed > 0 || options.is(STATUS, "usual")))) {
            status = speed > 0 ? RUN : STOP;
        }
        double grids = speed / grid();
        drive(emergency ? 0 : options.is(READBACK, "cut") && grids >= 1 ? Math.floor(grids) * grid() : speed);
    }

    /** A tenth of its unit of display. */
    private double grid() {
        return mechanics.kind.equals(Kind.LADDER) ? 0.1 / 60 : 0.1 / 3.6;
    }

    final void drive(double speed) {
        programSpeed = clamp(Math.round(speed / grid()) * grid(), 0, mechanics.topSpeed());
        mechanics.drive(
                programSpeed,
                !queries.containsKey("A00")
                        ? 0.3
                        : ramp == 0 ? WITHOUT_RAMP : mechanics.topSpeed() / RAMP_SECONDS.get(ramp));
    }

    final void offerRamp() {
        setting(
                "A00",
                () -> String.valueOf(ramp),
                index -> ramp = (int) clamp(index, 0, options.number(STEEPEST_RAMP)));
    }

    final void offerIncrement() {
        setting("A01", () -> String.valueOf(increment), value -> {
            increment = (int) clamp(value, 0, 65_535);
            mechanics.acceleration = mechanics.topSpeed() * increment * 100 / 65_535;
        });
    }

    final void offerBrake() {
        function("S20", () -> loadControl ? "1" : "0", data -> {
            loadControl = number(data) != 0;
            if (loadControl) {
                load(Load.of(Target.POWER, programPower));
            } else {
                noteRequest(Journal.Type.STOP);
            }
            brake();
        });
        query("S21", () -> fixed(mechanics.cadence, 4, 1));
        function("S22", () -> fixed(mechanics.targetCadence, 4, 1), data -> {
            load(Load.of(Target.CADENCE, number(data)));
            mechanics.targetCadence = clamp(number(data), 0, 130);
        });
        function("S23", () -> fixed(programPower, 5, 2), data -> {
            if (number(data) > leastPower()) {
                load(Load.of(Target.POWER, number(data)));
            } else {
                noteRequest(Journal.Type.STOP);
            }
            programPower = clamp(number(data), leastPower(), MOST_WATTS);
            brake();
        });
    }

    private void brake() {
        loadControl &= !emergency;
        mechanics.targetPower = loadControl ? programPower : 0;
    }

    /** U10, where a key is pushed and released. */
    final void offerKeys(String keys) {
        commands.put("U10", data -> {
            if (!data.matches(".[PR]") || keys.indexOf(data.charAt(0)) < 0) {
                throw new IllegalArgumentException(data);
            }
            heldKey = data.endsWith("P") ? data : "";
            if (heldKey.isEmpty()) {
                noteRequest(Journal.Type.SETTING);
                return;
            }
            key(data.charAt(0));
            Instant pushed = now();
            after(LONGEST_KEY_PRESS, () -> {
                if (!heldKey.isEmpty()) {
                    note(Journal.Type.VIOLATION, "a key has been held down since " + pushed);
                }
            });
        });
    }

    final void key(char key) {
        if (key == 'S' || key == 'F') {
            noteRequest(Journal.Type.STOP);
            if (options.isOn(REMOTE_KEY)) {
                halt(options.is(KEY, "zeroes"));
            }
            return;
        }
        load(Load.NONE);
        switch (key) {
            case '+', '-' -> drive(programSpeed > 0 ? programSpeed + (key == '+' ? 0.1 : -0.1) / 3.6 : 0);
            case 'U', 'D' -> mechanics.targetGrade = clamp(mechanics.targetGrade + (key == 'U' ? 0.5 : -0.5), 0, 25);
            case 'E' -> {
                status = RUN;
                drive(Math.max(programSpeed, 0.5));
            }
            default -> {}
        }
    }

    void halt(boolean forgetSpeed) {
        status = STOP;
        runsProgram = false;
        programSpeed = forgetSpeed ? 0 : programSpeed;
        loadControl = false;
        mechanics.halt();
    }

    @Override
    protected final void take(int value) {
        // Any traffic feeds it.
        feed();
        packets.take(value);
    }

    @Override
    protected final void onFailsafe() {
        halt(options.is(KEY, "zeroes"));
    }

    @Override
    public final int baud() {
        return Packets.BAUD;
    }

    @Override
    public final void pressStop() {
        note(Journal.Type.STOP_KEY, "the stop key");
        halt(options.is(KEY, "zeroes"));
    }

    @Override
    public final void emergencyStop(boolean engaged) {
        emergency = engaged;
        if (engaged) {
            note(Journal.Type.STOP_KEY, "the emergency stop");
            halt(options.is(KEY, "zeroes"));
        }
    }

    @Override
    public final void pause() {
        if (mechanics.hasBelt() && mechanics.targetSpeed > 0) {
            note(Journal.Type.PAUSE, "the pause key");
            status = PAUSE;
            programSpeed = options.is(PAUSE_KEY, "zeroes") ? 0 : programSpeed;
            mechanics.halt();
        }
    }

    @Override
    public final void resume() {
        if (status == PAUSE) {
            note(Journal.Type.RESUME, "the start key");
            status = RUN;
            if (programSpeed > 0) {
                drive(programSpeed);
            }
        }
    }
}
