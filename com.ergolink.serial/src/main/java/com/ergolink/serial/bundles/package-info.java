/** Where drivers come from: the service registry, and watched folders of bundles. Standard OSGi API only. */
@NullMarked
package com.ergolink.serial.bundles;

import org.jspecify.annotations.NullMarked;
