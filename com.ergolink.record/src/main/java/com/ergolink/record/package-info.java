/** Writes, reads and exports recordings. */
@NullMarked
package com.ergolink.record;

import org.jspecify.annotations.NullMarked;
