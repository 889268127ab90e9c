package com.ergolink.wire.ergometer;

import com.ergolink.api.Effect;
import com.ergolink.api.RefusedException;
import com.ergolink.api.driver.Call;
import com.ergolink.api.driver.Session;
import com.ergolink.wire.Arguments;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What a {@link Function} does with arguments.
 *
 * @param effect the strongest that it can have
 */
public record Command(Effect effect, List<String> parameters, Preparer preparer) {
    /** As {@link Session#prepare}. */
    @ConsumerType
    @FunctionalInterface
    public interface Preparer {
        Call prepare(Invocation invocation);
    }

    /** One call of a function, on one machine. */
    public record Invocation(Function function, List<String> arguments, Dialogue dialogue, Optional<Drive> drive) {
        /** The one argument, which must be all. */
        public String argument() {
            Arguments.requireAll(function.operation(), arguments);
            return arguments.get(0);
        }

        /** Sends the function with a data unit, and gives the reply. */
        public Call.Exchange sending(String data) {
            return () -> dialogue.send(function.header(), data);
        }

        public Drive machine() {
            return drive.orElseThrow(
                    () -> new RefusedException("this version of the protocol cannot drive the machine"));
        }

        public Belt belt() {
            if (machine() instanceof Belt belt) {
                return belt;
            }
            throw new RefusedException(function.name() + " " + String.join(" ", arguments)
                    + " could raise the load without a known bound: set the power with S23");
        }
    }
}
