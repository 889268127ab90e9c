package com.ergolink.api.driver;

import java.io.IOException;

/** The platform ends a driver's call early, so that a stop can go first. A driver lets it pass. */
public final class PreemptedException extends IOException {
    private static final long serialVersionUID = 1L;

    public PreemptedException(String message) {
        super(message);
    }
}
