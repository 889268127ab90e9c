/** The two framings that drivers share. */
@NullMarked
package com.ergolink.wire;

import org.jspecify.annotations.NullMarked;
