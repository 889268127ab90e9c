/** Where the server listens, and with which certificate. */
@NullMarked
package com.ergolink.web.listen;

import org.jspecify.annotations.NullMarked;
