package com.ergolink.wire.star;

/**
 * An error that a device answered with.
 *
 * @param text empty if the device gave none
 */
public record Fault(int code, String text) {
    /** The request's checksum was wrong or missing. */
    public static final int CHECKSUM = 950;

    /** Stands for a code that is no number. */
    public static final int UNREADABLE = -1;

    @Override
    public String toString() {
        return "error " + code + (text.isBlank() ? "" : ", " + text.replaceAll("\\p{Cc}", " "));
    }
}
