/**
 * The seam between the transport, which owns ports and their threads, and the lab, which decides what is sent.
 * Neither applications nor drivers need it.
 */
@Export
@Version("1.1.0")
@NullMarked
package com.ergolink.api.port;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
