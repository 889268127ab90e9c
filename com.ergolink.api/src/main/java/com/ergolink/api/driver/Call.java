package com.ergolink.api.driver;

import com.ergolink.api.Effect;
import com.ergolink.api.Load;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Reply;
import java.io.IOException;
import java.util.Map;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * An operation with its arguments, ready to be sent. The lab applies the safety rules to what it declares.
 *
 * @param load the most that it can make the machine do, for the targets that it touches
 * @param acceleration the one that it sets, in m/s²
 * @param touchesFailsafe whether it changes the failsafe, or what the failsafe relies on; refused under control
 */
public record Call(Effect effect, Load load, OptionalDouble acceleration, boolean touchesFailsafe, Exchange exchange) {

    /** The I/O of a call. */
    @ConsumerType
    @FunctionalInterface
    public interface Exchange {
        /**
         * Talks to the device.
         *
         * @return the values of the {@link Reply}
         * @throws RefusedException if what it learns first forbids the call
         */
        Map<String, Object> perform() throws IOException;
    }

    public static Call of(Effect effect, Exchange exchange) {
        return new Call(effect, Load.NONE, OptionalDouble.empty(), false, exchange);
    }

    public static Call moving(Load load, Exchange exchange) {
        return new Call(Effect.MOVES, load, OptionalDouble.empty(), false, exchange);
    }

    /** A call that the lab carries out through {@link Machine#stop}. */
    public static Call stopping() {
        return of(Effect.STOPS, Map::of);
    }

    public Call withAcceleration(double metresPerSecondSquared) {
        return new Call(effect, load, OptionalDouble.of(metresPerSecondSquared), touchesFailsafe, exchange);
    }

    public Call touchingFailsafe() {
        return new Call(effect, load, acceleration, true, exchange);
    }
}
