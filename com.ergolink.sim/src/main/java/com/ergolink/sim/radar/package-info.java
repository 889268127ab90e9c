/** A simulated Symeo LPR-B station. */
@NullMarked
package com.ergolink.sim.radar;

import org.jspecify.annotations.NullMarked;
