package com.ergolink.common.text;

/** A fault in what a person wrote. Whoever reads the file adds its name, and the line if that is not known here. */
public final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;

    public Unreadable(String reason) {
        this(0, reason);
    }

    public Unreadable(int line, String reason) {
        super(reason, null, false, false);
        this.line = line;
    }

    /** The same fault, blamed on a line unless it has one. */
    public Unreadable at(int line) {
        return this.line > 0 ? this : new Unreadable(line, String.valueOf(getMessage()));
    }

    /** The whole message, such as {@code steps.csv, line 3: …}. */
    public String in(String file) {
        return file + (line > 0 ? ", line " + line : "") + ": " + getMessage();
    }
}
