/**
 * New ways to reach a device that speaks in bytes. Start at {@link com.ergolink.api.scheme.PortScheme}. Every driver
 * works over every scheme.
 */
@Export
@Version("1.0.0")
@NullMarked
package com.ergolink.api.scheme;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
