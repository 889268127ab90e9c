/** Opens ports, probes them and binds drivers. */
@NullMarked
package com.ergolink.serial;

import org.jspecify.annotations.NullMarked;
