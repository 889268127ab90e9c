package com.ergolink.coscom3;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tells from DriveStatus whether the belt does what we asked. It has no speed to go by: a stop shows as standstill, or
 * as a deceleration for which we gave no cause. While we do give cause, a stop cannot be seen, and no load may follow.
 */
final class Motion {
    static final int STOPPED = 0;
    static final int CONSTANT = 1;
    static final int ACCELERATING = 2;
    static final int DECELERATING = 3;

    /** What a drive gets to begin a change, and to end one after its time. */
    private static final Duration GRACE = Duration.ofSeconds(1);

    private int status = -1;
    private double target;
    private double highest;
    private boolean awaitsStart;
    private Instant startsBy = Instant.EPOCH;
    private Instant slowsUntil = Instant.EPOCH;

    int status() {
        return status;
    }

    /** The most that the belt can be doing, in m/s. */
    double highest() {
        return highest;
    }

    double target() {
        return target;
    }

    /** Takes over a belt of unknown speed, which may be running by hand. */
    void adopt(double topSpeed) {
        target = 0;
        highest = status == STOPPED ? 0 : topSpeed;
        awaitsStart = false;
        slowsUntil = Instant.EPOCH;
    }

    /** Called right before each try of a speed. */
    void aim(double speed, double acceleration, Instant now) {
        if (speed < highest) {
            slowsUntil = now.plusMillis(Math.round(1000 * (highest - speed) / acceleration))
                    .plus(GRACE);
        }
        awaitsStart = speed > 0 && status == STOPPED;
        startsBy = now.plus(GRACE);
        target = speed;
        highest = Math.max(highest, speed);
    }

    /** Whether a start was sent, and the belt has not been seen to move. */
    boolean awaitsStart() {
        return awaitsStart;
    }

    /** Whether a press of the stop key would look like what we asked for. */
    boolean hidesStop() {
        return target > 0 && (awaitsStart || status == DECELERATING);
    }

    /** Takes a status, and gives the sign of a stop, if it is one. */
    Optional<String> follow(int next, Instant now) {
        int before = status;
        status = next;
        awaitsStart &= next == STOPPED && now.isBefore(startsBy);
        if (before == DECELERATING && (next == CONSTANT || next == ACCELERATING)) {
            slowsUntil = Instant.EPOCH;
        }
        if (next != DECELERATING && (before == DECELERATING || now.isAfter(slowsUntil))) {
            highest = target > 0 || next == STOPPED ? target : highest;
        }
        if (target > 0 && next == STOPPED && !awaitsStart) {
            return Optional.of("its belt stands");
        }
        return next == DECELERATING
                        && now.isAfter(slowsUntil)
                        && (target > 0 || before == CONSTANT || before == ACCELERATING)
                ? Optional.of("its belt slows unasked")
                : Optional.empty();
    }

    String save() {
        return Stream.of(status, target, highest, awaitsStart, startsBy, slowsUntil)
                .map(String::valueOf)
                .collect(Collectors.joining(" "));
    }

    void restore(String saved) {
        String[] parts = saved.split(" ", -1);
        status = Integer.parseInt(parts[0]);
        target = Double.parseDouble(parts[1]);
        highest = Double.parseDouble(parts[2]);
        awaitsStart = Boolean.parseBoolean(parts[3]);
        startsBy = Instant.parse(parts[4]);
        slowsUntil = Instant.parse(parts[5]);
    }
}
