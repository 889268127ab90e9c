package com.ergolink.testkit;

/** Which way bytes travel. */
public enum Direction {
    TO_DEVICE,
    TO_HOST
}
