/** Driver for h/p/cosmos coscom v2. */
@NullMarked
package com.ergolink.coscom2;

import org.jspecify.annotations.NullMarked;
