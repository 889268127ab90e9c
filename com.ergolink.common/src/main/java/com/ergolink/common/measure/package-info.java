/** Sums and times of readings. */
@NullMarked
package com.ergolink.common.measure;

import org.jspecify.annotations.NullMarked;
