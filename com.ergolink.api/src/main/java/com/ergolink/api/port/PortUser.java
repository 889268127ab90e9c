package com.ergolink.api.port;

import com.ergolink.api.PortSpec;
import com.ergolink.api.PortStatus;
import org.osgi.annotation.versioning.ProviderType;

/** The lab, as the transport sees it. It is called on the ports' threads, and does not block. */
@ProviderType
public interface PortUser {
    /** Tells what is on a port, whenever that changes. A device is told of after {@link Supervisor#attached}. */
    void changed(PortStatus status);

    /** Tells that a match of a glob, or the status that said there is none, has gone. */
    void vanished(String port);

    /**
     * Asks for the supervisor of a device that was just identified, to attach its driver with.
     *
     * @param port with the address of the one port, and the options of its glob
     * @param wake has {@link Supervisor#turn} called soon; any thread may run it
     */
    Supervisor supervise(PortSpec port, PortStatus.Found found, Runnable wake);
}
