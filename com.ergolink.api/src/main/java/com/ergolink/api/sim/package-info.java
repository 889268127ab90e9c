/**
 * Simulated devices that speak the real bytes. Applications start at {@link com.ergolink.api.sim.Simulators}; a driver's
 * author implements {@link com.ergolink.api.sim.Simulator} for the conformance suite, and offers it
 * through a {@link com.ergolink.api.sim.SimulatorFactory}.
 */
@Export
@Version("1.1.0")
@NullMarked
package com.ergolink.api.sim;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
