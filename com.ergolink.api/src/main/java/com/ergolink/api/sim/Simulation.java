package com.ergolink.api.sim;

import com.ergolink.api.LabClock;
import com.ergolink.api.PortSpec;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Registration;
import java.time.Instant;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.osgi.annotation.versioning.ProviderType;

/** A simulator that is served in real time, on the {@link LabClock}, until it is closed. Any thread may use it. */
@ProviderType
public interface Simulation extends Registration {
    /** The port under which a lab reaches it, as {@link PortSpec#parse} reads it: {@code tcp://127.0.0.1:40123}. */
    String port();

    Journal journal();

    /** Brings the simulator to the present, and applies a function to it while nothing else does. Be quick. */
    <T> T with(Function<Simulator, T> function);

    /**
     * Tells of each frame that the device sends, with the moment at which it began to send: the last byte was handed to
     * the system at that moment plus the frame's time on the wire. The listener runs on the serving thread, after that.
     */
    Registration onFrame(BiConsumer<byte[], Instant> listener);

    /** Whether the simulator is a {@link SimulatedMachine}. */
    default boolean isMachine() {
        return with(simulator -> simulator instanceof SimulatedMachine);
    }

    /**
     * Looks at the machine, as in {@code look(SimulatedMachine::actual)}.
     *
     * @throws RefusedException if the device is no machine
     */
    default <T> T look(Function<SimulatedMachine, T> question) {
        return with(simulator -> {
            if (simulator instanceof SimulatedMachine machine) {
                return question.apply(machine);
            }
            throw new RefusedException("the simulator on " + port() + " is no machine: it has no keys and no load");
        });
    }

    /**
     * Acts at the machine's terminal, as in {@code act(SimulatedMachine::pressStop)}.
     *
     * @throws RefusedException if the device is no machine
     */
    default void act(Consumer<SimulatedMachine> action) {
        look(machine -> {
            action.accept(machine);
            return machine;
        });
    }
}
