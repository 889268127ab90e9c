package com.ergolink.api;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.osgi.annotation.versioning.ProviderType;

/** A port, or a glob of ports, that is being served. */
@ProviderType
public interface OpenPort extends Registration {
    /**
     * Completes when the first attempt is over on each port, with how each went. A device that was found is in the
     * {@link Lab} by then. A glob without a match gives one status that says so.
     */
    CompletableFuture<List<PortStatus>> settled();

    /** Stops a machine that is under control, waits until that stop has ended, and lets go of the port. */
    @Override
    void close();
}
