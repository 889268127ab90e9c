package com.ergolink.wire.ergometer;

import com.ergolink.api.Channel;
import com.ergolink.api.MachineTraits;
import com.ergolink.api.Range;
import com.ergolink.api.RefusedException;
import com.ergolink.api.StopCause;
import com.ergolink.api.Target;
import com.ergolink.api.driver.ControlTerms;
import com.ergolink.api.driver.DeviceException;
import com.ergolink.wire.Numbers;
import com.ergolink.wire.soh.Packet;
import com.ergolink.wire.soh.Request;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Control of a treadmill or a ladder. The stop key may show in S02, S00 or S03, which are watched here, or only in S01,
 * which the lab judges. */
public final class Belt extends Drive {
    private static final String STATUS = "S00";
    private static final String ACTUAL = "S01";
    static final String PROGRAM = "S02";
    static final String RAMP = "A00";
    private static final String EMERGENCY = "S03";
    private static final String GRADE = "E03";
    private static final String PULSE_PROGRAM = "P11";
    private static final int STOP = 0;
    private static final int RUN = 1;
    private static final int PAUSE = 2;

    /** What is watched between loads, in turn. */
    private static final List<String> WATCHED = List.of(PROGRAM, STATUS, PROGRAM, EMERGENCY);

    /** How far a machine's own grid may move a speed, cut off or rounded, in m/s: 0.1 mph, and 0.1 m/min on a ladder. */
    private static final double GRID = 0.055;

    private static final double LADDER_GRID = 0.002;

    /** In per cent: a deck that is nearer than this to its target has arrived. */
    private static final double DECK_HAS_ARRIVED = 0.15;

    private static final Duration SPEED_IS_OLD = Duration.ofMillis(400);

    private final boolean ladder;
    private final Setpoint program;
    private final Braking braking;
    private Instant speedRead = Instant.EPOCH;
    private int status;
    private int rampBefore;
    private int chosenRamp;
    private int watches;
    private boolean toldToRest;
    private boolean steersItself;
    private boolean keyChangedSpeed;

    Belt(Dialogue dialogue, boolean ladder) {
        super(dialogue, Duration.ofMillis(200));
        this.ladder = ladder;
        program = new Setpoint(ladder ? LADDER_GRID : GRID);
        braking = new Braking(dialogue);
    }

    @Override
    void survey() throws IOException {
        for (String header : List.of("S04", "S05", "E00", "P13", "P14")) {
            if (dialogue.has(header)) {
                dialogue.offer(dialogue.query(header));
            }
        }
    }

    private OptionalDouble topSpeed() {
        return dialogue.latest("S04").stream().filter(speed -> speed > 0).findFirst();
    }

    /** They go by the drive's top speed, which may be above the allowed one. */
    Ramps ramps() {
        OptionalDouble known = DoubleStream.concat(topSpeed().stream(), dialogue.latest("S05").stream())
                .filter(speed -> speed > 0)
                .max();
        return new Ramps(ladder && known.isEmpty() ? OptionalDouble.of(1) : known);
    }

    @Override
    MachineTraits traits() {
        boolean elevates = dialogue.has(GRADE) && dialogue.latest("E00").orElse(0) == 1;
        return new MachineTraits(
                elevates ? Set.of(Target.SPEED, Target.GRADE) : Set.of(Target.SPEED),
                topSpeed().isPresent()
                        ? Map.of(Target.SPEED, new Range(0, topSpeed().getAsDouble()))
                        : Map.of(),
                hasFailsafe(),
                true);
    }

    @Override
    boolean isMoving() throws IOException {
        return dialogue.number(ACTUAL) != 0;
    }

    double programSpeed() {
        return program.value();
    }

    @Override
    public void takeControl(ControlTerms terms) throws IOException {
        if (dialogue.has(RAMP) && ramps().within(terms.limits().acceleration()).isEmpty()) {
            throw new RefusedException("even its gentlest acceleration is beyond the lab's limit");
        }
        status = (int) dialogue.number(STATUS);
        if (status != STOP) {
            throw new RefusedException(
                    status == PAUSE
                            ? "the machine is paused: press its stop key, and start anew"
                            : "the machine was started at its own terminal, and may be running a program: press its stop key, and start anew");
        }
        braking.forget();
        super.takeControl(terms);
    }

    @Override
    void begin() throws IOException {
        if (isEmergency()) {
            throw new DeviceException("its emergency stop is engaged");
        }
        rampBefore = dialogue.has(RAMP) ? (int) dialogue.number(RAMP) : 0;
        chosenRamp = 0;
        adoptSpeed();
    }

    private void adoptSpeed() throws IOException {
        program.is(dialogue.number(PROGRAM));
        toldToRest = false;
        keyChangedSpeed = false;
    }

    private boolean isEmergency() throws IOException {
        return dialogue.has(EMERGENCY) && dialogue.number(EMERGENCY) != 0;
    }

    @Override
    void judge(String header, Map<String, Double> readings) {
        if (readings.containsKey(Channel.SPEED.name())) {
            speedRead = dialogue.now();
        }
        double value = dialogue.latest(header).orElse(0);
        switch (header) {
            case PROGRAM -> judgeProgram(value);
            case STATUS -> {
                if (value == PAUSE || (value == STOP && status == RUN && !toldToRest)) {
                    suspect("it no longer says that it runs");
                }
                status = (int) value;
            }
            case EMERGENCY -> {
                if (value != 0) {
                    stopped(StopCause.EMERGENCY, "the machine's emergency stop is engaged");
                }
            }
            default -> {}
        }
    }

    private void judgeProgram(double speed) {
        if ((steersItself || keyChangedSpeed) && speed > 0) {
            program.is(speed);
            keyChangedSpeed = false;
        } else if (!program.explains(speed)) {
            suspect("its program speed became " + Target.SPEED.show(speed));
        }
    }

    @Override
    void watch() throws IOException {
        if (hold == Hold.PAUSED) {
            watchPause();
            return;
        }
        String next = isOutOfDate() ? ACTUAL : WATCHED.get(watches++ % WATCHED.size());
        dialogue.number(dialogue.has(next) ? next : PROGRAM);
    }

    @Override
    boolean isOutOfDate() {
        return speedRead
                .plus(SPEED_IS_OLD)
                .plusNanos(4 * dialogue.replyTime().toNanos())
                .isBefore(dialogue.now());
    }

    /** A belt that slows may have been paused. */
    @Override
    public void look() throws IOException {
        double before = dialogue.latest(ACTUAL).orElse(Double.POSITIVE_INFINITY);
        double speed = dialogue.function(ACTUAL)
                .field()
                .in(dialogue.exchange(dialogue.query(ACTUAL).urgent().withTries(2)));
        if (hold == Hold.HELD && speed < program.value() && (speed < before || speed == 0)) {
            dialogue.number(STATUS);
            lookIntoSuspicion();
        }
    }

    private void watchPause() throws IOException {
        status = (int) dialogue.number(STATUS);
        if (isEmergency()) {
            stopped(StopCause.EMERGENCY, "the machine's emergency stop is engaged");
        } else if (status == RUN) {
            adoptSpeed();
            // A stop right after the pause would otherwise pass for the speed to go on from.
            status = (int) dialogue.number(STATUS);
        }
        if (hold == Hold.PAUSED && status == RUN) {
            hold = Hold.HELD;
            dialogue.observer().granted();
        } else if (status != PAUSE) {
            stopped(StopCause.STOP_KEY, "the machine was stopped at its terminal");
        }
    }

    @Override
    List<String> checks() {
        return Stream.of(EMERGENCY, ACTUAL, STATUS, PROGRAM)
                .filter(dialogue::has)
                .toList();
    }

    @Override
    public int exchangesBefore(Target target) {
        return super.exchangesBefore(target) + (target == Target.SPEED && dialogue.has(RAMP) ? 1 : 0);
    }

    @Override
    void explain(String symptom) throws IOException {
        if (isEmergency() || dialogue.number(STATUS) != PAUSE) {
            stopped(StopCause.STOP_KEY, "the machine was stopped at its terminal: " + symptom);
        } else if (hold == Hold.HELD) {
            hold = Hold.PAUSED;
            dialogue.observer().paused();
        }
    }

    @Override
    public double set(Target target, double value) throws IOException {
        if (target == Target.GRADE) {
            return setPlain(GRADE, target, value);
        }
        endPulseProgram();
        if (dialogue.has(RAMP)) {
            setRamp(
                    chosenRamp > 0
                            ? chosenRamp
                            : ramps().within(limits.acceleration()).orElse(1));
        }
        String data = dialogue.function(PROGRAM).field().write(value, limits.range(target));
        double inForce = program.set(this, PROGRAM, data, resend -> {
            check();
            if (resend && value > 0 && program.value() == 0) {
                refuseSecondStart();
            }
            toldToRest |= value == 0;
        });
        toldToRest = inForce == 0;
        if ((inForce == 0) != (Numbers.decimal(data).orElse(0) == 0)) {
            throw new DeviceException("the machine does not take that speed now");
        }
        return inForce;
    }

    private void setRamp(int index) throws IOException {
        double inForce = write(RAMP, String.valueOf(index));
        if (inForce < 1 || inForce > index) {
            throw new DeviceException("it does not take the acceleration: A00 " + index + " gave " + (long) inForce);
        }
    }

    /** Sets A00, and under control keeps to it for the speeds that follow. */
    Map<String, Object> chooseRamp(int index) throws IOException {
        Map<String, Object> reply = dialogue.send(RAMP, String.valueOf(index));
        chosenRamp = index;
        rampBefore = index;
        return reply;
    }

    void pressGuarded(char key) throws IOException {
        dialogue.keys()
                .press(
                        key,
                        request -> request.rightAfter(resend -> {
                            check();
                            keyChangedSpeed = key == '+' || key == '-';
                        }));
        dialogue.number(PROGRAM);
    }

    /** Lets the machine steer by the pulse, once the bounds that it has for that are seen to be within the limits. */
    public Map<String, Object> startPulseProgram() throws IOException {
        requireAllowed(Target.SPEED, dialogue.number("P13"));
        if (dialogue.has("P14")) {
            requireAllowed(Target.GRADE, dialogue.number("P14"));
        }
        return dialogue.exchange(Request.of(new Packet(PULSE_PROGRAM, "1")).rightAfter(resend -> {
            check();
            steersItself = true;
        }));
    }

    private void endPulseProgram() throws IOException {
        if (steersItself) {
            dialogue.exchange(urgent(PULSE_PROGRAM, "0"));
            dialogue.number(PROGRAM);
            steersItself = false;
        }
    }

    @Override
    public Duration stop() throws IOException {
        boolean known = hold != Hold.NONE || program.highest() > 0;
        boolean paused = hold == Hold.PAUSED;
        hold = Hold.NONE;
        braking.begin(
                ramps().forStopping(),
                steersItself ? List.of(new Packet(PULSE_PROGRAM, "0")) : List.of(),
                paused,
                known);
        steersItself = false;
        double speed = Math.max(program.highest(), dialogue.latest(ACTUAL).orElse(0));
        program.is(0);
        Duration fromTop = Ramps.time(dialogue.has(RAMP) ? ramps().forStopping() : 1);
        double share = known && topSpeed().isPresent()
                ? Math.min(1, Math.max(speed, braking.speed()) / topSpeed().getAsDouble())
                : 1;
        return Duration.ofMillis(Math.round(fromTop.toMillis() * share));
    }

    @Override
    public void haltDeck() throws IOException {
        if (!dialogue.has(GRADE) || braking.isByKey()) {
            return;
        }
        double aim = dialogue.number(GRADE);
        boolean emergency = isEmergency();
        double grade = dialogue.number("E01");
        if (!emergency && grade >= 0 && Math.abs(aim - grade) > DECK_HAS_ARRIVED) {
            dialogue.exchange(
                    Request.of(new Packet(GRADE, Numbers.format(grade, 1))).once());
        }
    }

    @Override
    public boolean pressStopKey() throws IOException {
        return braking.escalate();
    }

    @Override
    void stopKeyPressed() {
        braking.keyWasPressed();
        super.stopKeyPressed();
    }

    @Override
    public boolean hasStopped() throws IOException {
        return braking.isOver();
    }

    @Override
    public void release() throws IOException {
        super.release();
        if (rampBefore > 0) {
            write(RAMP, String.valueOf(rampBefore));
        }
    }

    @Override
    public byte[] blindStop() {
        return braking.blind(ramps().forStopping());
    }

    @Override
    Map<String, String> handOver() {
        Map<String, String> handover = super.handOver();
        handover.put("belt.program", program.save());
        handover.put("belt.rests", String.valueOf(toldToRest));
        handover.put("belt.status", String.valueOf(status));
        handover.put("belt.ramp.before", String.valueOf(rampBefore));
        handover.put("belt.ramp.chosen", String.valueOf(chosenRamp));
        handover.put("belt.steers", String.valueOf(steersItself));
        return handover;
    }

    @Override
    void takeOver(Map<String, String> handover) {
        super.takeOver(handover);
        program.restore(handover.getOrDefault("belt.program", program.save()));
        toldToRest = Boolean.parseBoolean(handover.getOrDefault("belt.rests", String.valueOf(program.value() == 0)));
        status = Integer.parseInt(handover.getOrDefault("belt.status", "0"));
        rampBefore = Integer.parseInt(handover.getOrDefault("belt.ramp.before", "0"));
        chosenRamp = Integer.parseInt(handover.getOrDefault("belt.ramp.chosen", "0"));
        steersItself = Boolean.parseBoolean(handover.get("belt.steers"));
    }
}
