package com.ergolink.serial.bundles;

/** What the loading of bundles needs to know of the ports. */
public interface Swaps {
    /** Waits until every port has swapped to its preferred driver, or has found that it cannot. */
    void awaitSwaps();

    /** Whether any machine is under control, or is being stopped. */
    boolean isControlling();
}
