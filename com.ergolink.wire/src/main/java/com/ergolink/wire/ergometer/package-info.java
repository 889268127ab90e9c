/**
 * What follows from the SOH…ETB framing for both protocols that use it: daum took over coscom v2's headers for speed,
 * power, keys and failsafe, so the code that guards them is written once. A driver adds its table and its probe.
 */
@Version("1.1.0")
@NullMarked
package com.ergolink.wire.ergometer;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
