/** Simulated devices that speak the real bytes. */
@NullMarked
package com.ergolink.sim;

import org.jspecify.annotations.NullMarked;
