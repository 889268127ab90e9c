package com.ergolink.api;

import java.util.Locale;

/** Why a machine was stopped. Later releases may add causes. */
public enum StopCause {
    /** The controller had done what it came for. */
    FINISHED,
    /** Someone asked through Ergolink. */
    REQUESTED,
    STOP_KEY,
    EMERGENCY,
    /** The failsafe fired, or went unfed for long enough to. */
    FAILSAFE,
    /** The person at the machine did not grant control. */
    DECLINED,
    REVOKED,
    LEASE_LAPSED,
    /** A limit was reached, such as the heart-rate ceiling. */
    LIMIT,
    /** The machine reported a fault, or would not take a command. */
    DEVICE_ERROR,
    LINK_LOST,
    /** The driver threw, hung or was removed. */
    DRIVER_LOST,
    /** The program, a bundle or the port is closing. */
    SHUTDOWN,
    /** The machine must not be controlled as it is, so no load was sent. */
    REFUSED;

    /** As JSON has it, such as {@code stop_key}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
