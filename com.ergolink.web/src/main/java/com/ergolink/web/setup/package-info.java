/** What a lab sets up in the page, and keeps across restarts: ports, names, limits, its letterhead and its protocols. */
@NullMarked
package com.ergolink.web.setup;

import org.jspecify.annotations.NullMarked;
