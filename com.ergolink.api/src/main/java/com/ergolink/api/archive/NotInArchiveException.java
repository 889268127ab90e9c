package com.ergolink.api.archive;

import com.ergolink.api.RefusedException;

/** The archive has no such recording or subject. */
public final class NotInArchiveException extends RefusedException {
    private static final long serialVersionUID = 1L;

    public NotInArchiveException(String message) {
        super(message);
    }
}
