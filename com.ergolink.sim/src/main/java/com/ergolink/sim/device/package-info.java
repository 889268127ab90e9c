/**
 * What all simulated devices share: time, options, the mechanics of a machine and the person on it. The simulators share
 * no codec with the drivers, so that one misreading does not hide in both.
 */
@NullMarked
package com.ergolink.sim.device;

import org.jspecify.annotations.NullMarked;
