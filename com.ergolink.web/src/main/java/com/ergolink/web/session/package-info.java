/** Machines that are driven through the API, each on the lease of whoever holds its key. */
@NullMarked
package com.ergolink.web.session;

import org.jspecify.annotations.NullMarked;
