/** Lactate thresholds and training zones. The methods are defined as in the R package lactater (MIT). */
@NullMarked
package com.ergolink.analysis.lactate;

import org.jspecify.annotations.NullMarked;
