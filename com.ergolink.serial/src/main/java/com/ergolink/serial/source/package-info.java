/**
 * Serves devices that are no byte stream. Each is dressed as a port with a driver of its own, so that it is opened,
 * lost, found again and scanned by the same logic as every other device.
 */
@NullMarked
package com.ergolink.serial.source;

import org.jspecify.annotations.NullMarked;
