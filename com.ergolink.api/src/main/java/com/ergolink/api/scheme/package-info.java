/**
 * New ways to reach a device. One that speaks in bytes needs a {@link com.ergolink.api.scheme.PortScheme}, over which
 * every driver works. One that gives readings, as through its maker's library, needs a
 * {@link com.ergolink.api.scheme.SampleScheme} and no driver.
 */
@Export
@Version("1.0.0")
@NullMarked
package com.ergolink.api.scheme;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
