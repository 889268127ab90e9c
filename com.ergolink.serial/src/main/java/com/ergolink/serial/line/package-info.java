/** The ways to reach a device: serial ports, TCP and UDP. They move bytes, and know nothing of drivers. */
@NullMarked
package com.ergolink.serial.line;

import org.jspecify.annotations.NullMarked;
