package com.ergolink.api.sim;

import com.ergolink.api.RefusedException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Makes simulated devices. Register one as a service, and {@link Simulators} and {@code ergolink simulate} offer its
 * models. Of two models with one name, the higher service ranking wins. It is called on any thread.
 */
@ConsumerType
public interface SimulatorFactory {
    /** Make each with {@link Model#of}. */
    List<Model> models();

    /**
     * A new device that is switched on at a time.
     *
     * @param model the name of one of the {@link #models}
     * @param options those that the user gave, all of which the model declares
     * @throws RefusedException if an option has a bad value
     */
    Simulator create(String model, Map<String, String> options, Instant start);
}
