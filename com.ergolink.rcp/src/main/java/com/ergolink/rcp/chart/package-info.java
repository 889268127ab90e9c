/** Draws curves. It is done here, since SWTChart is not on Maven Central. */
@NullMarked
package com.ergolink.rcp.chart;

import org.jspecify.annotations.NullMarked;
