package com.ergolink.api.port;

import com.ergolink.api.Drivers;
import java.nio.file.Path;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The transport's drivers, as the {@link DriverLoader} sees them. A service. Bundles are given by their ids. */
@ProviderType
public interface DriverRegistry {
    /** Whether a bundle has registered a driver, working or not. */
    boolean hasDriver(long bundle);

    /** Why one of a started bundle's drivers or components does not work, if one does not. */
    Optional<String> fault(long bundle);

    /** Gives one bundle's devices to another's drivers, and waits until each port has swapped or found that it cannot. */
    void handOver(long from, long to);

    /** Whether any machine is under control, or is being stopped. */
    boolean isControlling();

    /** Adds to {@link Drivers#failures}, in place of an earlier failure of that file. */
    void report(Path file, String reason);

    /** Withdraws a file's failure, if it has one. */
    void clear(Path file);
}
