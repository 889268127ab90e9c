/** Estimates of oxygen uptake. */
@NullMarked
package com.ergolink.analysis.oxygen;

import org.jspecify.annotations.NullMarked;
