package com.ergolink.api;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/** The drivers in this process. A service. */
@ProviderType
public interface Drivers {
    /** By name, and within a name the preferred one first: highest service ranking, then highest version. */
    List<DriverInfo> loaded();

    /** The failures that still stand. */
    List<DriverFailure> failures();

    /** Tells of each new failure. The listener must not block. */
    Registration onFailure(Consumer<DriverFailure> listener);

    /**
     * Loads the bundles in a folder before it returns, and from then on follows the jars that are added, overwritten
     * or removed. They run with the program's full rights.
     *
     * @throws RefusedException if there is no such folder, or the bundle {@code com.ergolink.loader} is not running
     */
    Registration watch(Path folder);
}
