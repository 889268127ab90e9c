package com.ergolink.api.scheme;

import java.io.IOException;

/** Someone else has the port, and may be driving a machine through it. */
public final class PortBusyException extends IOException {
    private static final long serialVersionUID = 1L;

    public PortBusyException(String message) {
        super(message);
    }
}
