package com.ergolink.api.coscom4;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A vendor's own coscom v4 service. Register it as an OSGi service: its actions and variables then appear as operations
 * and channels of the v4 driver's devices, and leave when it does.
 *
 * <p>The driver does all the talking, and the lab's safety rules apply, so no code of the extension runs on a port's
 * thread.
 */
@ConsumerType
@FunctionalInterface
public interface VendorService {
    /**
     * Declares the service. It is called once for each driver that finds it, and must return promptly. If it throws, or
     * the table takes an index or a name that is in use, the extension is reported and left out.
     */
    ServiceTable table();
}
