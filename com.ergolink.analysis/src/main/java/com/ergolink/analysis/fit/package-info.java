/** Curves through measured points, and places on them. */
@NullMarked
package com.ergolink.analysis.fit;

import org.jspecify.annotations.NullMarked;
