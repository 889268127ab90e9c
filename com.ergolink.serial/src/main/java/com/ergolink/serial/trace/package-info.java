/** The trace file: writing it, reading it, and playing the device that it recorded. */
@NullMarked
package com.ergolink.serial.trace;

import org.jspecify.annotations.NullMarked;
