package com.ergolink.api;

/** A request is malformed or unsafe, and nothing was done. The message is one line for the user: cause and cure. */
public class RefusedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RefusedException(String message) {
        super(message);
    }

    public RefusedException(String message, Throwable cause) {
        super(message, cause);
    }
}
