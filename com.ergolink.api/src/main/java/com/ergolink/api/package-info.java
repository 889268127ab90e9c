/**
 * Ergolink as applications see it. Start at the {@link com.ergolink.api.Lab} service.
 *
 * <p>Every service here may be called from any thread. Values are in the units of their {@link
 * com.ergolink.api.Channel}. Futures never complete on a port's thread.
 */
@Export
@Version("1.1.0")
@NullMarked
package com.ergolink.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
