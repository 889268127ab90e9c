package com.ergolink.lab.safety;

import com.ergolink.lab.messages.PendingCommand;
import java.time.Instant;
import java.util.function.Predicate;

/** On what grounds a driver is sending, and so in which phases it may begin a try. */
public final class Permit {
    /** Queries, settings and feeds give way to a stop, and to its silence. */
    public static final Permit ROUTINE =
            new Permit(phase -> !phase.is(Phase.STOP_DUE, Phase.SILENCE, Phase.TRIAL, Phase.GONE), false);

    /** The stop itself, and the acknowledgements that end an exchange. */
    public static final Permit URGENT = new Permit(phase -> phase != Phase.GONE, false);

    private final Predicate<Phase> phases;
    private final boolean forLoad;
    private final Instant expires;

    private Permit(Predicate<Phase> phases, boolean forLoad) {
        this(phases, forLoad, Instant.MAX);
    }

    private Permit(Predicate<Phase> phases, boolean forLoad, Instant expires) {
        this.expires = expires;
        this.phases = phases;
        this.forLoad = forLoad;
    }

    /** For a controller's command that moves nothing: only under control, and only if no pause has come between. */
    public static Permit forCommand(PendingCommand<?> command) {
        return new Permit(phase -> phase.is(Phase.DRIVING, Phase.WAITING) && !command.isDropped(), false);
    }

    /** As for a command, and only while the machine follows. */
    public static Permit forLoad(PendingCommand<?> command) {
        return new Permit(phase -> phase == Phase.DRIVING && !command.isDropped(), true);
    }

    /** For a poll that has to make way for a step at a time. */
    public static Permit routineUntil(Instant time) {
        return new Permit(ROUTINE.phases, false, time);
    }

    boolean holds(Phase phase, Instant now) {
        return phases.test(phase) && now.isBefore(expires);
    }

    boolean isForLoad() {
        return forLoad;
    }
}
