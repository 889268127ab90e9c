/**
 * Recordings and their exports. Start at the {@link com.ergolink.api.record.Recordings} service.
 *
 * <p>Methods here wait for the disk, so keep them off the thread that renews a lease. The message of every exception
 * is one line for the user.
 */
@org.osgi.annotation.bundle.Export
@Version("1.1.0")
@NullMarked
package com.ergolink.api.record;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
