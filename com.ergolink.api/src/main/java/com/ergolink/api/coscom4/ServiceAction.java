package com.ergolink.api.coscom4;

import com.ergolink.api.Effect;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Target;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * An action of a service. It becomes an operation.
 *
 * @param name such as {@code SetSupport}
 * @param effect {@link Effect#MOVES} for whatever can move any part of the machine; never {@link Effect#STOPS}
 * @param inputs in the order of their indices, from {@code I0}
 * @param outputs in the order of their indices, from {@code O0}
 * @param idempotent whether it may be sent again when its reply is lost
 */
public record ServiceAction(
        int index,
        String name,
        String description,
        Effect effect,
        List<ServiceParameter> inputs,
        List<ServiceParameter> outputs,
        boolean idempotent) {

    /** Refuses an action whose load the lab could not check. */
    public ServiceAction {
        Indices.requireName(name);
        Indices.require(name, index, 0);
        Objects.requireNonNull(description, "description");
        Objects.requireNonNull(effect, "effect");
        inputs = List.copyOf(inputs);
        outputs = List.copyOf(outputs);
        List<Target> targets =
                inputs.stream().flatMap(input -> input.target().stream()).toList();
        long accelerations = inputs.stream()
                .filter(input -> input.type() == ServiceParameter.Type.ACCELERATION)
                .count();
        if (effect == Effect.STOPS) {
            throw new RefusedException(name + " cannot be a stop: the basic service's Stop is the only one");
        }
        if (effect != Effect.MOVES && (!targets.isEmpty() || accelerations > 0)) {
            throw new RefusedException(name + " sets a load, so its effect must be MOVES");
        }
        if (Set.copyOf(targets).size() < targets.size() || accelerations > 1) {
            throw new RefusedException(name + " may set each target, and the acceleration, only once");
        }
        if (targets.contains(Target.SPEED) && accelerations == 0) {
            throw new RefusedException(name + " sets a speed, so it needs an acceleration among its inputs");
        }
    }

    /** An action with no parameters yet. Only a query is taken to be idempotent. */
    public static ServiceAction of(int index, String name, Effect effect, String description) {
        return new ServiceAction(index, name, description, effect, List.of(), List.of(), effect == Effect.QUERY);
    }

    public ServiceAction taking(ServiceParameter... parameters) {
        return new ServiceAction(index, name, description, effect, List.of(parameters), outputs, idempotent);
    }

    public ServiceAction giving(ServiceParameter... parameters) {
        return new ServiceAction(index, name, description, effect, inputs, List.of(parameters), idempotent);
    }

    /** Says that doing it twice is the same as doing it once. */
    public ServiceAction asIdempotent() {
        return new ServiceAction(index, name, description, effect, inputs, outputs, true);
    }
}
