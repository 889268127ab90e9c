package com.ergolink.lab.safety;

import com.ergolink.lab.messages.PendingCommand;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Predicate;

/** On what grounds a driver is sending, and so in which phases it may begin a try. */
public final class Permit {
    private static final Predicate<Phase> UNLESS_STOPPING =
            phase -> !phase.is(Phase.STOP_DUE, Phase.SILENCE, Phase.TRIAL, Phase.GONE);

    /** Queries, settings and feeds give way to a stop, and to its silence. */
    public static final Permit ROUTINE = routineUntil(Instant.MAX);

    /** The stop itself, and the acknowledgements that end an exchange. */
    public static final Permit URGENT = new Permit(phase -> phase != Phase.GONE, Optional.empty(), Instant.MAX);

    private final Predicate<Phase> phases;
    private final Optional<Move> move;
    private final Instant expires;

    private Permit(Predicate<Phase> phases, Optional<Move> move, Instant expires) {
        this.phases = phases;
        this.move = move;
        this.expires = expires;
    }

    /** For a poll that has to make way for a step at a time. */
    public static Permit routineUntil(Instant time) {
        return new Permit(UNLESS_STOPPING, Optional.empty(), time);
    }

    /** For a controller's command that moves nothing: only under control, and only if no pause has come between. */
    public static Permit forCommand(PendingCommand<?> command) {
        return new Permit(
                phase -> phase.is(Phase.DRIVING, Phase.WAITING) && !command.isDropped(), Optional.empty(), Instant.MAX);
    }

    /** As for a command, and only while the machine follows. */
    public static Permit forMove(Move move) {
        PendingCommand<?> command = move.command();
        return new Permit(phase -> phase == Phase.DRIVING && !command.isDropped(), Optional.of(move), Instant.MAX);
    }

    boolean holds(Phase phase, Instant now) {
        return phases.test(phase) && now.isBefore(expires);
    }

    Optional<Move> move() {
        return move;
    }
}
