package com.ergolink.itests.safety;

/** What can befall a test. */
enum Incident {
    STOP_KEY,
    EMERGENCY,
    PAUSE,
    STOP_REQUEST,
    LEASE_LAPSE,
    UNPLUG,
    /** Nothing arrives at the host for a while, though the device hears it. */
    DEAF_HOST,
    /** Nothing arrives at the device for a while. */
    DEAF_DEVICE,
    SWAP,
    DRIVER_REMOVED,
    STALLED_SUBSCRIBER,
    RIVAL_CONTROLLER,
    SHUTDOWN;

    /** Whether it leaves the line and the driver as they are. */
    boolean sparesTheLink() {
        return this != UNPLUG && this != DEAF_HOST && this != DEAF_DEVICE && this != DRIVER_REMOVED;
    }
}
