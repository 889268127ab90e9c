package com.ergolink.lab.safety;

import com.ergolink.api.driver.Motion;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Rule 5: judges whether what was last tried is bringing a machine to rest. Guarded by the interlock's lock. */
final class Pursuit {
    private static final Duration ASK_EVERY = Duration.ofMillis(100);
    private static final Duration GRACE = Duration.ofSeconds(2);

    /** A belt may stand this long before its driver calls it stopped. After that, something else keeps it going. */
    private static final Duration STANDING = Duration.ofSeconds(6);

    /** Caps what a driver may claim: the gentlest deceleration of any known belt takes 131 s. */
    private static final Duration LONGEST = Duration.ofSeconds(135);

    /** In m/s²: the least that passes for the machine's own braking, for a stop of ours, and for running out. */
    private static final double OWN_BRAKING = 0.3;

    private static final double STOPPING = 0.15;
    private static final double RUNNING_OUT = 0.03;

    /** A belt must do this share of the deceleration that its driver promised. */
    private static final double SHARE = 0.5;

    private final Optional<BeltWatch> belt;
    private final Duration braking;
    private final Instant deadline;
    private final Duration window;
    private final double deceleration;
    private Instant nextQuestion;
    private double mark = Double.NaN;
    private Instant markedAt;
    private Optional<Instant> standsSince = Optional.empty();

    private Pursuit(
            Optional<BeltWatch> belt,
            Instant now,
            Duration braking,
            Duration allowed,
            Duration window,
            double deceleration) {
        this.belt = belt.filter(BeltWatch::isSeen);
        this.braking = braking;
        this.deadline =
                now.plus(allowed.compareTo(LONGEST) < 0 ? allowed : LONGEST).plus(GRACE);
        this.window = window;
        this.deceleration = deceleration;
        nextQuestion = now;
        markedAt = now;
    }

    /** For a machine that has stopped by itself. Where no speed is told, it gets the time that 25 km/h would need. */
    static Pursuit ofOwnBraking(Optional<BeltWatch> belt, Instant now) {
        Duration longest = Duration.ofSeconds(Math.round(7 / OWN_BRAKING));
        return new Pursuit(belt, now, longest, longest, Duration.ofMillis(700), OWN_BRAKING);
    }

    /** For a stop that should take so long. */
    static Pursuit ofStop(Optional<BeltWatch> belt, Instant now, Duration braking) {
        double speed = belt.map(seen -> seen.speed() / seen.scale()).orElse(0.0);
        Duration starting = Duration.between(
                now, Times.later(now, belt.map(BeltWatch::mayStartUntil).orElse(now)));
        double promised = SHARE * speed / Math.max(1, braking.toMillis() / 1e3);
        return new Pursuit(
                belt,
                now,
                braking,
                braking.plus(starting),
                Duration.ofSeconds(1),
                promised > STOPPING ? promised : STOPPING);
    }

    /** For the stop key, which should do as well as the stop before it should have. */
    Pursuit afterKey(Instant now) {
        return new Pursuit(belt, now, braking, belt.isPresent() ? braking : Duration.ZERO, window, deceleration);
    }

    /** For the time after the silence. There is nothing left to try, so any slowing will do. */
    Pursuit afterSilence(Instant now) {
        boolean moves = belt.filter(seen -> !seen.stands()).isPresent();
        Duration allowed = moves ? braking.multipliedBy(8).plusSeconds(10) : Duration.ZERO;
        return new Pursuit(belt, now, braking, allowed, window, RUNNING_OUT);
    }

    Instant nextQuestion() {
        return nextQuestion;
    }

    void asking(Instant now) {
        nextQuestion = now.plus(ASK_EVERY);
    }

    /** Whether the belt has been read, and stands, since this began. */
    boolean hasSeenRest() {
        return belt.filter(seen -> seen.stands() && !seen.readAt().isBefore(markedAt))
                .isPresent();
    }

    boolean takesHold(Instant now) {
        return !now.isAfter(deadline) && belt.map(this::slows).orElse(true);
    }

    private boolean slows(BeltWatch seen) {
        if (!seen.readAt().isAfter(markedAt)) {
            return true;
        } else if (seen.stands()) {
            standsSince = standsSince.or(() -> Optional.of(seen.readAt()));
            return seen.readAt().isBefore(standsSince.orElseThrow().plus(STANDING));
        }
        standsSince = Optional.empty();
        double fall = deceleration * seen.scale() * window.toMillis() / 1e3;
        if (seen.motion().map(Motion.SLOWING::equals).orElse(Double.isNaN(mark) || seen.speed() <= mark - fall)) {
            mark = seen.speed();
            markedAt = seen.readAt();
        }
        return seen.readAt().isBefore(markedAt.plus(window));
    }
}
