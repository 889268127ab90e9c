package com.ergolink.lab.safety;

/**
 * The safety state machine that every device passes through. Its state has three parts, all in {@link SafetyState}: the
 * phase, what we owe the machine, and whether its link can be used. Every transition is in one of the three tables here.
 *
 * <p>The nine rules of docs/manual/safety.md rest on its shape:
 *
 * <ul>
 *   <li>A load is sent only in {@link #DRIVING}. {@link Permit} checks that before each try of each exchange, so that a
 *       queued load and a resend are held back alike (rules 1, 4 and 8).
 *   <li>The only way there leads through {@link #PENDING}, where the failsafe is armed (rules 2 and 3).
 *   <li>While the belt is not where it should be, the phase is {@link #WAITING}, and loads wait (rule 4).
 *   <li>From a stop, no input but a new request leads back: a late grant only makes the stop due again (rules 4 and 9).
 *   <li>A stop is pursued: the stop, then the stop key, then silence, and all that again, until the machine is seen at
 *       rest. If the link is lost on the way, the {@link Debt} brings the stop back when the machine returns (rule 5).
 * </ul>
 *
 * <p>{@link Interlock} turns events into inputs. {@link BeltWatch} judges whether the belt follows and {@link Pursuit}
 * whether a stop takes hold; {@link LoadCheck} holds the limits (rule 6), and {@link Steps} the warnings (rule 7).
 */
enum Phase {
    /** Nobody controls the device. */
    FREE,
    /** A controller wants it, and the machine has not been asked yet. */
    REQUESTED,
    /** The machine was asked for control. */
    PENDING,
    /** Control is granted, the failsafe is armed, and the machine follows. */
    DRIVING,
    /** As driving, but the belt may have been stopped at the machine. */
    WAITING,
    /** The person on the machine has paused it. */
    PAUSED,
    /** Nothing is sent, to see whether the failsafe fires. */
    TRIAL,
    /** The machine brakes by itself, and is only watched, since our stop could be the gentler one. */
    BRAKING,
    /** The stop must be the next thing on the wire. */
    STOP_DUE,
    /** The stop is on the wire. */
    SENDING,
    /** The machine has taken the stop, and should be coming to rest. */
    CONFIRMING,
    /** The stop did not take hold, so the stop key is to be pressed. */
    KEY_DUE,
    /** It has been pressed. */
    KEYED,
    /** Neither took hold, so nothing is sent until the failsafe has fired. */
    SILENCE,
    /** After the silence, the machine is watched again. */
    RECHECK,
    /** As free, but control that the machine grants now is answered with a stop. */
    STOPPED,
    /** The link or the driver is lost. */
    GONE;

    /** What can happen. */
    enum Input {
        REQUEST,
        ASK,
        /** The driver will not control this machine. */
        REFUSE,
        GRANT,
        /** A load is going out. */
        LOAD,
        /** The belt is seen at rest where it should be. */
        REST,
        DOUBT,
        FOLLOW,
        PAUSE,
        TRY_FAILSAFE,
        STOP,
        /** The stop key, an emergency or the failsafe, on a belt that is still moving. */
        OWN_STOP,
        SEND,
        SENT,
        /** What was tried last has not brought the machine to rest. */
        ESCALATE,
        FALL_SILENT,
        /** Nothing has stopped it, or it can no longer be reached. */
        FAIL,
        /** It is at rest, or it is not ours to stop. */
        SETTLE,
        /** The stop is left owing, since the port is closing. */
        LEAVE,
        LOSE,
        RETURN,
        NO_ANSWER,
        ANSWER,
        CLOSE
    }

    /** The next phase. An input that is not listed for a phase changes nothing. */
    Phase after(Input input) {
        return switch (input) {
            case REQUEST -> move(REQUESTED, FREE, STOPPED);
            case ASK -> move(PENDING, REQUESTED);
            case REFUSE -> move(FREE, PENDING);
            case GRANT ->
                is(PENDING, PAUSED)
                        ? DRIVING
                        : move(STOP_DUE, BRAKING, SENDING, CONFIRMING, KEY_DUE, KEYED, RECHECK, STOPPED);
            case DOUBT -> move(WAITING, DRIVING);
            case FOLLOW -> move(DRIVING, WAITING);
            case PAUSE -> move(PAUSED, DRIVING, WAITING);
            case TRY_FAILSAFE -> move(TRIAL, DRIVING, WAITING);
            case STOP -> move(STOP_DUE, FREE, REQUESTED, PENDING, DRIVING, WAITING, PAUSED, TRIAL, STOPPED);
            case OWN_STOP -> move(BRAKING, FREE, PENDING, DRIVING, WAITING, PAUSED, TRIAL);
            case SEND -> move(SENDING, STOP_DUE);
            case SENT -> move(CONFIRMING, SENDING);
            case ESCALATE ->
                switch (this) {
                    case BRAKING, RECHECK -> STOP_DUE;
                    case CONFIRMING -> KEY_DUE;
                    case KEY_DUE -> KEYED;
                    case KEYED -> SILENCE;
                    case SILENCE -> RECHECK;
                    default -> this;
                };
            case FALL_SILENT -> move(SILENCE, SENDING, CONFIRMING, KEY_DUE, KEYED);
            case SETTLE, LEAVE -> move(STOPPED, SENDING, CONFIRMING, KEYED, RECHECK);
            case LOSE -> GONE;
            case RETURN -> move(FREE, GONE);
            case LOAD, REST, FAIL, NO_ANSWER, ANSWER, CLOSE -> this;
        };
    }

    /** What we owe the machine. It outlives the link. */
    enum Debt {
        NONE,
        /** We have set it moving. */
        MOVING,
        /** We had set it moving, and it has paused. */
        SUSPENDED,
        /** A stop was not confirmed, on a machine that we had not left moving. */
        STOP,
        /** A stop was not confirmed, and the machine has not been seen at rest since we set it moving. */
        ALARM;

        Debt after(Input input) {
            return switch (input) {
                case LOAD -> this == ALARM ? ALARM : MOVING;
                case PAUSE -> this == MOVING ? SUSPENDED : this;
                case GRANT -> this == SUSPENDED ? MOVING : this;
                case REST -> this == MOVING ? NONE : this == ALARM ? STOP : this;
                case FAIL -> isOurMotion() ? ALARM : STOP;
                case SETTLE -> NONE;
                default -> this;
            };
        }

        boolean isOurMotion() {
            return this == MOVING || this == ALARM;
        }

        boolean isStopOwed() {
            return this == STOP || this == ALARM;
        }
    }

    /** Whether a new controller can have the link. */
    enum Access {
        OPEN,
        SILENT,
        CLOSING;

        Access after(Input input) {
            return switch (input) {
                case NO_ANSWER -> this == OPEN ? SILENT : this;
                case ANSWER -> this == SILENT ? OPEN : this;
                case CLOSE -> CLOSING;
                case RETURN -> OPEN;
                default -> this;
            };
        }
    }

    /** All of a device's safety state. */
    record SafetyState(Phase phase, Debt debt, Access access) {
        static final SafetyState FIRST = new SafetyState(GONE, Debt.NONE, Access.OPEN);

        SafetyState after(Input input) {
            // A driver that was given up may still report, and must not cancel what is owed.
            return phase == GONE && input != Input.RETURN
                    ? this
                    : new SafetyState(phase.after(input), debt.after(input), access.after(input));
        }
    }

    private Phase move(Phase to, Phase... from) {
        return is(from) ? to : this;
    }

    boolean is(Phase... phases) {
        for (Phase phase : phases) {
            if (phase == this) {
                return true;
            }
        }
        return false;
    }

    boolean hasController() {
        return isFed() || is(REQUESTED, TRIAL);
    }

    /** Whether the failsafe is to be kept from firing. */
    boolean isFed() {
        return is(PENDING, DRIVING, WAITING, PAUSED);
    }

    boolean isStopping() {
        return is(BRAKING, STOP_DUE, SENDING, CONFIRMING) || isSlowToStop();
    }

    boolean isSlowToStop() {
        return is(KEY_DUE, KEYED, SILENCE, RECHECK);
    }
}
