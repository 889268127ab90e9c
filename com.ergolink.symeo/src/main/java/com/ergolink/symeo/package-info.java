/** Driver for Symeo LPR-B radars. */
@NullMarked
package com.ergolink.symeo;

import org.jspecify.annotations.NullMarked;
