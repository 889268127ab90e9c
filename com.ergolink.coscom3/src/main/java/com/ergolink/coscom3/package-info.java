/** Driver for h/p/cosmos coscom v3. */
@NullMarked
package com.ergolink.coscom3;

import org.jspecify.annotations.NullMarked;
