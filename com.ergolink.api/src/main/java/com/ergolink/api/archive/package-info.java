/**
 * A lab's recordings and subjects. Start at the {@link com.ergolink.api.archive.Archives} service, which needs no
 * {@code Lab}.
 *
 * <p>Methods here wait for the disk, so keep them off the thread that renews a lease. The message of every exception
 * is one line for the user.
 */
@Export
@Version("1.0.0")
@NullMarked
package com.ergolink.api.archive;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
