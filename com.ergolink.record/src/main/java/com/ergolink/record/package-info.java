/** Writes and reads recordings. */
@NullMarked
package com.ergolink.record;

import org.jspecify.annotations.NullMarked;
