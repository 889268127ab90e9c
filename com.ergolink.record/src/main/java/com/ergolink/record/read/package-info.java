/** Reads a recording as it is: finished, killed or still growing. */
@NullMarked
package com.ergolink.record.read;

import org.jspecify.annotations.NullMarked;
