package com.ergolink.lab.safety;

import com.ergolink.api.Target;
import com.ergolink.api.driver.Motion;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * The one judgement of whether a belt follows its target. Guarded by the interlock's lock.
 *
 * <p>A belt that was stopped at the machine slows and never recovers; a sound one may start late, ramp at any rate, give
 * under each foot and run a little off its target. So the band in which it should be is drawn round the best that it has
 * done, and that must get nearer to the target in time. Just outside the band there is doubt, and loads wait. A belt
 * that stays outside is off course, and is stopped. Where a protocol tells no speed, its {@link Motion} has to do.
 */
final class BeltWatch {
    /** What a reading says. */
    enum Verdict {
        FOLLOWS,
        DOUBT,
        /** In doubt, and most likely braking by itself. */
        BRAKES,
        /** It was stopped at the machine. */
        STOPPED,
        /** It does not do as it is told. */
        ASTRAY
    }

    record Judgement(Verdict verdict, String reason) {
        static final Judgement FOLLOWS = new Judgement(Verdict.FOLLOWS, "");
    }

    private enum Course {
        /** It stands, or was slowing, and should now speed up. */
        STARTING,
        /** It speeds up, or holds its speed. */
        RUNNING,
        SLOWING
    }

    /** A ladder's speeds are about a tenth of a treadmill's. */
    private static final double LADDER = 0.1;

    /** In m/s: about 0.1 km/h, the grid of the displays. */
    private static final double GRID = 0.03;

    /** The share by which a belt may waver, and the same once it has been seen to give under the runner's feet. */
    private static final double WAVER = 0.015;

    private static final double FOOTFALL = 0.09;

    /** The share by which it may lastingly miss its target. */
    private static final double BAND = 0.15;

    /** In m/s²: no machine's own stop is assumed to be gentler. */
    private static final double WEAKEST_BRAKING = 0.25;

    /** The seconds that a belt gets to start, or to get nearer to its target. Loads wait after half of them. */
    private static final double PATIENCE = 6;

    /** The seconds for which a belt may be well below the band, as in a stumble. */
    private static final double STUMBLE = 0.5;

    /** The seconds without a new low after which a belt counts as steady. */
    private static final double STEADY = 1;

    private final double scale;
    private final boolean hidesStop;

    private double speed = Double.NaN;
    private Optional<Motion> motion = Optional.empty();
    private Instant readAt = Instant.EPOCH;
    private double waver = WAVER;
    private boolean dipped;
    private boolean mayRest;

    /** The target lies between these. They differ while a load is unanswered, and when the machine chooses it. */
    private double least;

    private double most = Double.POSITIVE_INFINITY;

    /** The most before the speed that is going out, which the machine may take rounded. */
    private double mostBefore = Double.POSITIVE_INFINITY;

    /** When a start went out, answered or not, that has not moved the belt yet. */
    private Instant startSentAt = Instant.EPOCH;

    /** When any speed but 0 last went out, and when one did that may have crossed the stop key and so been a start. */
    private Instant speedSentAt = Instant.EPOCH;

    private Instant crossedAt = Instant.EPOCH;

    private Course course = Course.SLOWING;

    /** The best speed so far, and the lowest since it was last there. */
    private double level;

    private double low = Double.POSITIVE_INFINITY;
    private Instant lowAt = Instant.EPOCH;
    private Instant gainedAt = Instant.EPOCH;
    private Instant insideAt = Instant.EPOCH;
    private Instant provenAt = Instant.EPOCH;
    private Judgement judgement = Judgement.FOLLOWS;

    /**
     * Watches a treadmill or a ladder.
     *
     * @param hidesStop whether the speed may be the only sign of the stop key
     */
    BeltWatch(boolean ladder, boolean hidesStop) {
        this.scale = ladder ? LADDER : 1;
        this.hidesStop = hidesStop;
    }

    Judgement judgement() {
        return judgement;
    }

    /** Whether it has ever been read. If not, there is nothing to judge by. */
    boolean isSeen() {
        return motion.isPresent() || !Double.isNaN(speed);
    }

    boolean stands() {
        return motion.map(Motion.AT_REST::equals).orElse(speed == 0);
    }

    /** Whether it is well below where it should be. */
    boolean hasFallenOff() {
        return judgement.verdict() == Verdict.BRAKES || judgement.verdict() == Verdict.STOPPED;
    }

    /** It is taken to have been stopped at the machine, at a time that is not known. */
    void brakesUnasked() {
        crossedAt = speedSentAt;
    }

    /** Until when a belt that was told to start may stand and yet be about to, should it have ignored the stop since. */
    Instant mayStartUntil() {
        Instant told = course == Course.STARTING ? Times.later(gainedAt, startSentAt) : startSentAt;
        return stands() ? Times.later(told, crossedAt).plusMillis(Math.round(1000 * PATIENCE / 2)) : Instant.EPOCH;
    }

    /** Whether it stands, and was told to. */
    boolean rests() {
        return stands() && most == 0;
    }

    double speed() {
        return speed;
    }

    Optional<Motion> motion() {
        return motion;
    }

    Instant readAt() {
        return readAt;
    }

    double scale() {
        return scale;
    }

    /** The machine has chosen its own target, as after a pause. */
    void forgetTarget(Instant now) {
        dipped = false;
        mayRest = false;
        least = 0;
        most = Double.POSITIVE_INFINITY;
        mostBefore = most;
        turn(Course.SLOWING, now);
        judgement = Judgement.FOLLOWS;
    }

    /** An operation is going out that may leave the belt at any speed but none. */
    void proposeAny(Instant now) {
        startSentAt = stands() ? now : startSentAt;
        speedSentAt = now;
        mayRest = false;
        least = least > 0 ? Double.MIN_VALUE : 0;
        most = Double.POSITIVE_INFINITY;
        mostBefore = most;
    }

    /** A speed is going out. From now on the belt may go there, or stay. */
    void propose(double target, Instant now) {
        startSentAt = target > 0 && stands() ? now : startSentAt;
        speedSentAt = target > 0 ? now : speedSentAt;
        mostBefore = target == most ? mostBefore : most;
        mayRest |= target == 0;
        least = Math.min(least, target);
        most = Math.max(most, target);
    }

    /** The machine has taken a speed. */
    void aim(double target, Instant now) {
        boolean slower = motion.isPresent() ? target < mostBefore : speed > ceiling(target, waver);
        dipped = false;
        boolean hadArrived = level >= floor(least, BAND);
        least = target;
        most = target;
        mostBefore = target;
        if (target == 0 || (slower && !stands())) {
            turn(Course.SLOWING, now);
        } else if (stands() || course != Course.RUNNING) {
            turn(Course.STARTING, now);
        } else {
            gainedAt = hadArrived ? now : gainedAt;
            level = Math.min(level, target);
        }
        if (isSeen()) {
            judge(now);
        }
    }

    void read(double metresPerSecond, Instant now) {
        if (motion.isEmpty()) {
            noteFootfall(Math.abs(metresPerSecond) - speed);
            speed = Math.abs(metresPerSecond);
            readAt = now;
            judge(now);
        }
    }

    void read(Motion told, Instant now) {
        if (course == Course.SLOWING
                && motion.equals(Optional.of(Motion.SLOWING))
                && told != Motion.SLOWING
                && told != Motion.AT_REST
                && most > 0) {
            turn(Course.RUNNING, now);
        }
        motion = Optional.of(told);
        readAt = now;
        judge(now);
    }

    private void turn(Course next, Instant now) {
        course = next;
        low = Double.POSITIVE_INFINITY;
        lowAt = now;
        gainedAt = now;
        insideAt = now;
        provenAt = now;
    }

    /** A belt that was found stopped stays so, whatever it does next. */
    private void judge(Instant now) {
        startSentAt = stands() ? startSentAt : Instant.EPOCH;
        if (judgement.verdict() == Verdict.STOPPED) {
            return;
        }
        judgement = motion.isPresent()
                ? byMotion(motion.get(), now)
                : switch (course) {
                    case STARTING -> starting(now);
                    case RUNNING -> running(now);
                    case SLOWING -> slowing(now);
                };
    }

    private Judgement starting(Instant now) {
        noteLow(now);
        boolean rises = speed > low * (1 + FOOTFALL) + GRID * scale / 2;
        boolean holds = speed > 0 && speed >= floor(least, BAND) && isSteady(now);
        return rises || holds ? run(now) : notStarted(now);
    }

    private Judgement notStarted(Instant now) {
        return seconds(gainedAt, now) < PATIENCE
                ? new Judgement(Verdict.DOUBT, "the belt has not started yet")
                : new Judgement(Verdict.ASTRAY, "the belt does not move, though the machine took the speed");
    }

    private Judgement run(Instant now) {
        turn(Course.RUNNING, now);
        level = Math.min(speed, most);
        return running(now);
    }

    private Judgement running(Instant now) {
        if (speed < floor(level, hidesStop ? waver : BAND) || (speed == 0 && level > 0)) {
            return fallen(now);
        }
        low = Double.POSITIVE_INFINITY;
        if (speed > ceiling(most, BAND)) {
            return astrayAfter(insideAt, now, "the belt runs faster than it was told to");
        }
        insideAt = now;
        if (speed > level || level >= floor(least, BAND)) {
            gainedAt = now;
        }
        level = Math.min(Math.max(level, speed), most);
        if (seconds(gainedAt, now) >= PATIENCE / 2) {
            return astrayAfter(gainedAt, now, "the belt does not reach " + Target.SPEED.show(least));
        }
        return now.isBefore(provenAt) ? stillSlowing() : Judgement.FOLLOWS;
    }

    /** Below its best: a footfall, a belt that settles lower under the runner, or the start of a stop. */
    private Judgement fallen(Instant now) {
        noteLow(now);
        if (speed < floor(Math.min(level, least), BAND)
                || (speed == 0 && (least > 0 || (Double.isInfinite(most) && !mayRest)))) {
            return belowTheBand(now);
        }
        insideAt = now;
        return isSteady(now) ? run(now) : new Judgement(Verdict.DOUBT, "the belt has slowed");
    }

    private Judgement belowTheBand(Instant now) {
        return new Judgement(
                seconds(insideAt, now) < STUMBLE ? Verdict.BRAKES : Verdict.STOPPED, "its belt slowed unasked");
    }

    /** A stop at the machine looks the same, until the belt is seen to hold its target. */
    private Judgement slowing(Instant now) {
        noteLow(now);
        if (speed < floor(least, BAND) || (speed == 0 && least > 0)) {
            return belowTheBand(now);
        }
        insideAt = now;
        if (speed == 0 || (speed <= ceiling(most, BAND) && isSteady(now))) {
            return run(now);
        }
        if (least > 0 && speed <= ceiling(least, WAVER)) {
            run(now);
            provenAt = now.plusMillis(Math.round(1000 * timeToShowBraking()));
            return stillSlowing();
        }
        if (seconds(lowAt, now) >= PATIENCE / 2) {
            return astrayAfter(lowAt, now, "the belt does not slow to " + Target.SPEED.show(most));
        }
        return most == 0 ? Judgement.FOLLOWS : stillSlowing();
    }

    private Judgement stillSlowing() {
        return hidesStop ? new Judgement(Verdict.DOUBT, "the belt is still slowing") : Judgement.FOLLOWS;
    }

    private Judgement byMotion(Motion told, Instant now) {
        boolean chosenByMachine = Double.isInfinite(most);
        if (told == Motion.AT_REST) {
            if (course == Course.STARTING) {
                return notStarted(now);
            }
            return least > 0 || (chosenByMachine && !mayRest && course == Course.RUNNING)
                    ? new Judgement(Verdict.STOPPED, "its belt stands")
                    : Judgement.FOLLOWS;
        }
        if (told == Motion.SLOWING) {
            boolean asked = course != Course.RUNNING || least < most;
            return most == 0 ? Judgement.FOLLOWS : asked ? stillSlowing() : belowTheBand(now);
        }
        if (most == 0) {
            return astrayAfter(gainedAt, now, "the belt does not come to rest");
        }
        if (course == Course.STARTING || seconds(gainedAt, now) >= PATIENCE / 2) {
            course = Course.RUNNING;
        }
        insideAt = now;
        return Judgement.FOLLOWS;
    }

    private static Judgement astrayAfter(Instant since, Instant now, String reason) {
        return new Judgement(seconds(since, now) < PATIENCE ? Verdict.DOUBT : Verdict.ASTRAY, reason);
    }

    /** A belt that falls and recovers with no change of target gives under the runner. */
    private void noteFootfall(double change) {
        if (Math.abs(change) > GRID * scale / 2) {
            waver = dipped && change > 0 ? FOOTFALL : waver;
            dipped = change < 0 && course == Course.RUNNING && speed <= ceiling(most, WAVER);
        }
    }

    private void noteLow(Instant now) {
        if (speed < low) {
            low = speed;
            lowAt = now;
        }
    }

    private boolean isSteady(Instant now) {
        return seconds(lowAt, now) >= Math.max(STEADY, timeToShowBraking());
    }

    /** The seconds after which the weakest braking would have taken the belt below what its wavering explains. */
    private double timeToShowBraking() {
        return (speed * (waver + WAVER) + 2 * GRID * scale) / (WEAKEST_BRAKING * scale);
    }

    private double floor(double value, double share) {
        return value * (1 - share) - GRID * scale;
    }

    private double ceiling(double value, double share) {
        return value * (1 + share) + GRID * scale;
    }

    private static double seconds(Instant from, Instant to) {
        return Duration.between(from, to).toMillis() / 1e3;
    }
}
