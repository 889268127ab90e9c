/** Driver for h/p/cosmos coscom v4. */
@NullMarked
package com.ergolink.coscom4;

import org.jspecify.annotations.NullMarked;
