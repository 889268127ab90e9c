package com.ergolink.api.port;

import com.ergolink.api.OpenPort;
import com.ergolink.api.PortSpec;
import com.ergolink.api.RefusedException;
import org.osgi.annotation.versioning.ProviderType;

/** Opens ports, gives each a thread, and binds the driver that matches. A service. */
@ProviderType
public interface Transport {
    /**
     * Serves a port, or each match of a glob, until the result is closed. Does not block.
     *
     * @throws RefusedException if the address is malformed
     */
    OpenPort open(PortSpec port, PortUser user);
}
