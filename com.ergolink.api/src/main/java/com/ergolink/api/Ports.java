package com.ergolink.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The ports of this computer. A service. To use what is on them, see {@link Lab#open}. */
@ProviderType
public interface Ports {
    /** The serial ports that the system lists. None is opened. */
    List<PortSpec> system();

    /**
     * Probes these ports, all at once, and lets go of them again. It changes nothing on a device, and does not touch a
     * port that is in use.
     *
     * @return one status for each port and each match of a glob, in the order given
     */
    List<PortStatus> scan(List<PortSpec> ports) throws InterruptedException;

    /** Writes every byte on every port to a file, with its time. The address {@code replay://FILE} plays it back. */
    Registration trace(Path file) throws IOException;
}
