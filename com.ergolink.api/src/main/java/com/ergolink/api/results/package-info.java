/**
 * A test's results, what the operator entered, and the analyses and exports that follow from them. Start at the {@link
 * com.ergolink.api.results.Results} service. Nothing here needs a lab.
 *
 * <p>Values are in their channel's unit, so a speed is in m/s. A time called {@code micros}, {@code from} or {@code to}
 * is in microseconds from the recording's start; any other is in seconds. Methods wait for the disk, so keep them off
 * the thread that renews a lease.
 */
@org.osgi.annotation.bundle.Export
@Version("1.0.0")
@NullMarked
package com.ergolink.api.results;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
