package com.ergolink.lab.safety;

import com.ergolink.api.Load;
import com.ergolink.api.Target;
import com.ergolink.lab.messages.PendingCommand;
import java.util.HashMap;
import java.util.Map;

/** A command that can move the machine: a load, or a raw operation. */
public sealed interface Move {
    PendingCommand<?> command();

    /** The load that it sets, or for a raw operation the most that it can cause. */
    Load load();

    /** Whether it would start a belt that stands. */
    boolean drivesBelt();

    /** Targets, for {@code Machine.set}. */
    record Targets(PendingCommand<Load> command, Load load) implements Move {
        Targets without(Load other) {
            Map<Target, Double> rest = new HashMap<>(load.values());
            rest.keySet().removeAll(other.values().keySet());
            return new Targets(command, new Load(rest));
        }

        @Override
        public boolean drivesBelt() {
            return load.get(Target.SPEED).orElse(0) > 0;
        }
    }

    /** An operation. It is prepared again when it is sent, since the driver may have been swapped by then. */
    record Raw(OperationCall request, Load load) implements Move {
        @Override
        public PendingCommand<?> command() {
            return request.command();
        }

        /** One that names no target may do anything, as a start key does. */
        @Override
        public boolean drivesBelt() {
            return load.values().isEmpty() || load.get(Target.SPEED).orElse(0) > 0;
        }
    }
}
