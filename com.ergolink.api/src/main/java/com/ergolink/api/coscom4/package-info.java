/**
 * Lets a vendor add a service of its own, with actions and variables, to the stock coscom v4 driver. Start at {@link
 * com.ergolink.api.coscom4.VendorService}.
 */
@Export
@Version("1.0.0")
@NullMarked
package com.ergolink.api.coscom4;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
