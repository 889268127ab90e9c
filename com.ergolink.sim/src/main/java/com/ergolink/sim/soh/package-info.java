/** Simulated machines that speak in SOH…ETB packets: coscom v2 and daum. */
@NullMarked
package com.ergolink.sim.soh;

import org.jspecify.annotations.NullMarked;
