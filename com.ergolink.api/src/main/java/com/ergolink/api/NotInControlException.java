package com.ergolink.api;

/** A command was dropped, since the machine was paused or stopped before it could be sent. */
public final class NotInControlException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NotInControlException(String message) {
        super(message);
    }
}
