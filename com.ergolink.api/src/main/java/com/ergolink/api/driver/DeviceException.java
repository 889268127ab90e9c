package com.ergolink.api.driver;

import java.io.IOException;

/** The device answered, and would not or could not do what was asked. The message says why, for the user. */
public final class DeviceException extends IOException {
    private static final long serialVersionUID = 1L;

    public DeviceException(String message) {
        super(message);
    }
}
