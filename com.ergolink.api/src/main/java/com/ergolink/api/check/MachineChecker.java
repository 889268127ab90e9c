package com.ergolink.api.check;

import com.ergolink.api.ControlRequest;
import com.ergolink.api.Device;
import com.ergolink.api.Load;
import com.ergolink.api.RefusedException;
import java.io.IOException;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/** Tries a machine's reply time, start, stop, failsafe and stop key. A service; what it finds relaxes no safety rule. */
@ProviderType
public interface MachineChecker {
    /**
     * The load at which a machine is tried: 3 km/h, 6 m/min on a ladder, or 50 W.
     *
     * @throws RefusedException if it is no machine, or cannot go as low as 4 km/h or 50 W
     */
    Load load(Device machine);

    /**
     * Begins at once. Call it only when a person has just confirmed that nobody is on the machine, and that it may start
     * three times, or twice if it is not attended.
     *
     * @param folder gets the report, {@code check.txt}, and is made if need be
     * @param attended whether somebody is there to press the stop key
     * @throws RefusedException as {@link #load} does, if the machine is in use, or if the folder holds a check already
     */
    CheckRun start(Device machine, ControlRequest request, Path folder, boolean attended) throws IOException;
}
