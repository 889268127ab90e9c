/** The first check of a new machine, with nobody on it. Start at the {@link com.ergolink.api.check.MachineChecker} service. */
@Export
@Version("1.0.0")
@NullMarked
package com.ergolink.api.check;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
