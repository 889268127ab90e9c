/** HTTP itself: who may ask, how much, and which route answers. It knows nothing of devices. */
@NullMarked
package com.ergolink.web.http;

import org.jspecify.annotations.NullMarked;
