package com.ergolink.lab;

import com.ergolink.api.Load;
import com.ergolink.api.Target;

/** A command that can move the machine: a load, or a raw operation. */
sealed interface Move {
    Command<?> command();

    /** The load that it sets, or for a raw operation the most that it can cause. */
    Load load();

    /** Whether it would start a belt that stands. */
    boolean drivesBelt();

    /** Targets, for {@code Machine.set}. */
    record Targets(Command<Load> command, Load load) implements Move {
        @Override
        public boolean drivesBelt() {
            return load.get(Target.SPEED).orElse(0) > 0;
        }
    }

    /** An operation. It is prepared again when it is sent, since the driver may have been swapped by then. */
    record Raw(Request request, Load load) implements Move {
        @Override
        public Command<?> command() {
            return request.command();
        }

        /** One that names no target may do anything, as a start key does. */
        @Override
        public boolean drivesBelt() {
            return load.values().isEmpty() || load.get(Target.SPEED).orElse(0) > 0;
        }
    }
}
