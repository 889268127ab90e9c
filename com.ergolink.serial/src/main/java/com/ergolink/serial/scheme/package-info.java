/** Our own port schemes: serial ports, TCP, UDP and replay. They move bytes, and know nothing of drivers. */
@NullMarked
package com.ergolink.serial.scheme;

import org.jspecify.annotations.NullMarked;
