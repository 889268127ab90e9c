/** What the devices are doing now, kept for pages and streamed to programs. */
@NullMarked
package com.ergolink.web.live;

import org.jspecify.annotations.NullMarked;
