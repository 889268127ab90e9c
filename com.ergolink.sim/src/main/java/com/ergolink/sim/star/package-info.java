/** Simulated machines that speak in {@code *…*Z} messages: coscom v3 and v4. */
@NullMarked
package com.ergolink.sim.star;

import org.jspecify.annotations.NullMarked;
