package com.ergolink.serial.core;

import com.ergolink.api.Identity;
import java.util.Set;

/**
 * A device, and the driver that knew it.
 *
 * @param probed the ids of the drivers that have had their look at it
 */
record Match(LoadedDriver driver, Identity identity, Set<Long> probed) {}
