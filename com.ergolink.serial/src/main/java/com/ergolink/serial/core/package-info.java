/**
 * The life of one port: detection, binding a driver, swap and loss. Start at {@link com.ergolink.serial.core.PortLoop}.
 *
 * <p>It starts no thread and waits only through {@link com.ergolink.serial.core.Timing}, so it runs on a virtual clock
 * as it does on the real one.
 */
@NullMarked
package com.ergolink.serial.core;

import org.jspecify.annotations.NullMarked;
