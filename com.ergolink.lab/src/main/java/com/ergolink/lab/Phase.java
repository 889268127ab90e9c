package com.ergolink.lab;

import java.util.List;

/**
 * The safety state machine that every device passes through. All its transitions are in {@link #after}.
 *
 * <p>The nine rules of docs/manual/safety.md rest on its shape:
 *
 * <ul>
 *   <li>A load is sent only in {@link #DRIVING}. {@link Permit} checks that before each try of each exchange, so that a
 *       queued load and a resend are held back alike (rules 1, 4 and 8).
 *   <li>The only way to {@link #DRIVING} leads through {@link #PENDING}, where the failsafe is armed. It is fed in the
 *       three phases that have a controller, and in no other (rules 2 and 3).
 *   <li>Every stop, whoever or whatever caused it, is the one input {@link Input#STOP}. From {@link #STOP_DUE} no input
 *       leads back to {@link #DRIVING}: a late grant only makes the stop due again (rules 4 and 9).
 *   <li>In {@link #STOP_DUE} nothing but the stop may be sent. A stop that is in doubt leads to {@link #GONE}, where the
 *       transport sends it blind, keeps silent until the failsafe has fired, and identifies the device anew (rule 5).
 * </ul>
 *
 * <p>{@link Interlock} turns what happens into inputs, {@link LoadCheck} holds the limits (rule 6), and {@link Steps} the
 * warnings and the person's word (rule 7).
 */
enum Phase {
    /** Nobody controls the device. */
    FREE,
    /** Control was asked for. */
    PENDING,
    /** Control is granted, and the failsafe armed. */
    DRIVING,
    /** The person on the machine has paused it. */
    PAUSED,
    /** The stop must be the next thing on the wire. */
    STOP_DUE,
    /** The stop was sent, and the machine is coming to rest. */
    CONFIRMING,
    /** The link or the driver is lost. A device that returns starts with a new state machine. */
    GONE;

    /** What can happen. */
    enum Input {
        REQUEST,
        GRANT,
        PAUSE,
        STOP,
        STOP_SENT,
        STOP_OVER,
        LOSS
    }

    /** The next phase. An input that is not listed for a phase changes nothing. */
    Phase after(Input input) {
        return switch (input) {
            case REQUEST -> move(PENDING, FREE);
            case GRANT -> this == CONFIRMING ? STOP_DUE : move(DRIVING, PENDING, PAUSED);
            case PAUSE -> move(PAUSED, DRIVING);
            case STOP -> move(STOP_DUE, FREE, PENDING, DRIVING, PAUSED);
            case STOP_SENT -> move(CONFIRMING, STOP_DUE);
            case STOP_OVER -> move(FREE, STOP_DUE, CONFIRMING);
            case LOSS -> GONE;
        };
    }

    private Phase move(Phase to, Phase... from) {
        return List.of(from).contains(this) ? to : this;
    }

    boolean hasController() {
        return this == PENDING || this == DRIVING || this == PAUSED;
    }

    boolean isStopping() {
        return this == STOP_DUE || this == CONFIRMING;
    }
}
