/** Parts for Eclipse e4 applications. */
@NullMarked
package com.ergolink.rcp;

import org.jspecify.annotations.NullMarked;
