/** The seam between the launcher, which owns the process and the framework, and the command line, which is a bundle. */
@Export
@Version("1.1.0")
@NullMarked
package com.ergolink.api.launch;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
