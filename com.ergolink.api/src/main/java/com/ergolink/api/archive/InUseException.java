package com.ergolink.api.archive;

import com.ergolink.api.RefusedException;

/** A recording is still being written, or a subject's id is taken. */
public final class InUseException extends RefusedException {
    private static final long serialVersionUID = 1L;

    public InUseException(String message) {
        super(message);
    }
}
