package com.ergolink.lab;

/** On what grounds a driver is sending, and so in which phases it may begin a try. */
@FunctionalInterface
interface Permit {
    /** Queries, settings and feeds give way to a stop. */
    Permit ROUTINE = phase -> phase != Phase.STOP_DUE && phase != Phase.GONE;

    /** The stop itself, and the acknowledgements that end an exchange. */
    Permit URGENT = phase -> phase != Phase.GONE;

    boolean holdsIn(Phase phase);

    /** For a controller's command: only while driving, and only if no pause has come between. */
    static Permit of(Command<?> command) {
        return phase -> phase == Phase.DRIVING && !command.isDropped();
    }
}
