package com.ergolink.api.sim;

import com.ergolink.api.RefusedException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Makes simulated devices and serves them. A service, for any thread.
 *
 * <p>A model is named with options, as a port is: {@code coscom4-treadmill,confirm=ask,seed=7}. Each method throws
 * {@link RefusedException} for an unknown model, an unknown option or a bad value.
 */
@ProviderType
public interface Simulators {
    List<Model> models();

    /** A simulator that was switched on at a time, for whoever steps it on a clock of their own. */
    Simulator create(String model, Instant start);

    /**
     * Serves a model on a new pseudo-terminal, behind a symbolic link that is removed at the end.
     *
     * @throws RefusedException if the system has no pseudo-terminals, or something other than a stale link is there
     */
    Simulation serveOnPty(String model, Path link) throws IOException;

    /** Serves a model to one client at a time on a loopback TCP port; 0 takes any free one. */
    Simulation serveOnTcp(String model, int port) throws IOException;

    /** Lets a model dial a loopback TCP port, again and again until somebody listens there. */
    Simulation dial(String model, int port) throws IOException;

    /** Lets a radar send fixed frames to a loopback UDP port. It takes packets at the address that they come from. */
    Simulation sendOnUdp(String model, int port) throws IOException;
}
