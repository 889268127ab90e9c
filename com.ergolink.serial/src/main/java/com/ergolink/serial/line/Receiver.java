package com.ergolink.serial.line;

/** Takes what a line receives, on any thread, and does not block. */
public interface Receiver {
    /** Takes bytes that have arrived just now, and keeps the array. */
    void received(byte[] bytes);

    /** Says that nothing more will come, and why, in words that follow the port's name. */
    void ended(String reason);
}
