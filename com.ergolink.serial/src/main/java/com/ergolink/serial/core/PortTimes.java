package com.ergolink.serial.core;

import java.time.Duration;

/**
 * The times that a lab may change.
 *
 * @param listen how long a port is listened to before anything is sent
 * @param listenAgain how long at each further baud rate, if something unknown was heard
 * @param reaction what a device gets to begin its answer, on top of the time on the wire
 * @param probeInterval the pause before a port without a device is probed again
 */
public record PortTimes(Duration listen, Duration listenAgain, Duration reaction, Duration probeInterval) {
    public static final int LISTEN_MILLIS = 600;
    public static final int REACTION_MILLIS = 100;
    public static final int PROBE_INTERVAL_MILLIS = 3000;

    public static final PortTimes DEFAULT = new PortTimes(
            Duration.ofMillis(LISTEN_MILLIS),
            Duration.ofMillis(LISTEN_MILLIS),
            Duration.ofMillis(REACTION_MILLIS),
            Duration.ofMillis(PROBE_INTERVAL_MILLIS));
}
