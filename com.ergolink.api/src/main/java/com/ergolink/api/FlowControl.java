package com.ergolink.api;

/** How the two ends of a serial line hold each other back. The option {@code flow} takes these names in lower case. */
public enum FlowControl {
    NONE,
    /** By the RTS and CTS lines. */
    RTSCTS,
    /** By the bytes XON and XOFF, which then cannot be data. */
    XONXOFF
}
