package com.ergolink.sim.device;

import com.ergolink.api.Kind;
import com.ergolink.api.Load;
import com.ergolink.api.Target;

/** What moves in a machine, in SI units: a belt that accelerates, an elevator, or a brake with a rider who pedals. */
public final class Mechanics {
    private static final double GRAVITY = 9.81;
    private static final double STEPS_PER_SECOND = 2.7;
    private static final double WATTS_PER_SECOND = 200;
    private static final double CADENCE_PER_SECOND = 40;
    private static final double METRES_PER_TURN = 5.5;
    private static final double USUAL_CADENCE = 70;

    public final Kind kind;
    public double speed;
    public double targetSpeed;
    public double acceleration = 1;
    public double grade;
    public double targetGrade;
    public double power;
    public double targetPower;
    public double cadence;
    public double targetCadence = USUAL_CADENCE;
    public double weight = 75;
    public double seconds;
    public double distance;
    public double height;
    public double kilojoules;

    private final Options options;
    private final boolean treadmill;
    private final boolean belt;
    private final double startDelay;
    private final double deckSpeed;
    private final double dip;
    private final double sag;
    private double time;
    private double waited;

    Mechanics(Kind kind, Options options) {
        this.kind = kind;
        this.options = options;
        treadmill = kind.equals(Kind.TREADMILL);
        belt = hasBelt(kind);
        startDelay = options.number(Habits.START) / 1e3;
        deckSpeed = options.decimal(Habits.DECK);
        dip = options.number(Habits.DIP) / 100.0;
        sag = options.number(Habits.SAG) / 100.0;
    }

    /** Does what a command for a speed asks, as far as this belt does. */
    public void drive(double target, double rate) {
        if (target == 0 && options.is(Habits.BELT, "runs-on")) {
            return;
        }
        targetSpeed = target;
        acceleration = rate * options.decimal(Habits.RAMP);
        if (target < speed) {
            acceleration = Math.min(acceleration, options.decimal(Habits.DECELERATION));
        }
    }

    /** The speed as the machine measures it. */
    public double measuredSpeed() {
        double footfall = dip == 0 ? 0 : dip * (1 - Math.cos(2 * Math.PI * STEPS_PER_SECOND * time)) / 2;
        return speed * (1 - sag) * (1 - footfall);
    }

    public boolean hasBelt() {
        return belt;
    }

    static boolean hasBelt(Kind kind) {
        return kind.equals(Kind.TREADMILL) || kind.equals(Kind.LADDER);
    }

    /** In m/s: 22 km/h, or 32 m/min on a ladder. */
    public double topSpeed() {
        return kind.equals(Kind.LADDER) ? 32 / 60.0 : 6.11;
    }

    public double torque() {
        return cadence < 1 ? 0 : power / (cadence * 2 * Math.PI / 60);
    }

    public boolean isLoaded() {
        return hasBelt() ? speed > 0 || targetSpeed > 0 : targetPower > 0;
    }

    public void halt() {
        targetSpeed = 0;
        acceleration = options.decimal(Habits.BRAKING);
        targetPower = 0;
        targetGrade = grade;
    }

    public void resetCounters() {
        seconds = 0;
        distance = 0;
        height = 0;
        kilojoules = 0;
    }

    void run(double span) {
        double before = speed;
        double climb = treadmill ? grade / 100 : belt ? 1 : 0;
        if (hasBelt()) {
            time += span;
            waited = targetSpeed > 0 ? waited + span : 0;
            double turning =
                    speed > 0 ? span : options.is(Habits.BELT, "stuck") ? 0 : Math.min(span, waited - startDelay);
            speed = approach(speed, targetSpeed, acceleration * Math.max(0, turning));
            grade = approach(grade, targetGrade, deckSpeed * span);
            power = weight * speed * (GRAVITY * Math.max(0, climb) + 1);
        } else {
            power = approach(power, targetPower, WATTS_PER_SECOND * span);
            cadence = approach(cadence, targetPower > 0 ? targetCadence : 0, CADENCE_PER_SECOND * span);
            speed = cadence / 60 * METRES_PER_TURN;
        }
        double way = (before + speed) / 2 * span;
        distance += way;
        height += way * climb;
        kilojoules += power * span / 1000;
        seconds += isLoaded() ? span : 0;
    }

    /** In ml/kg/min, by the ACSM's equations, going from walking to running between 6 and 8 km/h. */
    public double oxygenCost() {
        if (!treadmill) {
            return power == 0 ? 3.5 : 7 + 10.8 * power / weight;
        }
        double metresAMinute = speed * 60;
        double slope = Math.max(0, grade / 100);
        double running = Math.max(0, Math.min(1, (speed * 3.6 - 6) / 2));
        return 3.5 + metresAMinute * ((1 - running) * (0.1 + 1.8 * slope) + running * (0.2 + 0.9 * slope));
    }

    Load actual() {
        return load(speed, grade, power);
    }

    Load target() {
        return load(targetSpeed, targetGrade, targetPower);
    }

    private Load load(double beltSpeed, double beltGrade, double watts) {
        return hasBelt()
                ? Load.of(Target.SPEED, beltSpeed).with(Target.GRADE, beltGrade)
                : Load.of(Target.POWER, watts);
    }

    private static double approach(double value, double aim, double most) {
        return Math.abs(aim - value) <= most ? aim : value + Math.copySign(most, aim - value);
    }
}
