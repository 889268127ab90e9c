package com.ergolink.wire.star;

/** One element of a frame, such as {@code *I0:1.30}. Its value is not escaped. */
public record Field(char letter, int index, String value) {
    public static final char INPUT = 'I';
    public static final char OUTPUT = 'O';
    public static final char VARIABLE = 'V';
    public static final char FAULT = 'F';
}
