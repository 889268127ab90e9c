package com.ergolink.serial.core;

import com.ergolink.api.RefusedException;
import java.io.IOException;

/** A call into a driver ended in something other than an {@link IOException}, or did not end. */
final class DriverFault extends IOException {
    private static final long serialVersionUID = 1L;

    private final transient LoadedDriver driver;
    private final boolean refusal;

    private DriverFault(LoadedDriver driver, String message, boolean refusal) {
        super(message);
        this.driver = driver;
        this.refusal = refusal;
    }

    static DriverFault thrown(LoadedDriver driver, Throwable thrown) {
        return thrown instanceof RefusedException
                ? new DriverFault(driver, Failures.oneLine(String.valueOf(thrown.getMessage())), true)
                : of(driver, "threw " + Failures.describe(thrown));
    }

    static DriverFault of(LoadedDriver driver, String deed) {
        return new DriverFault(
                driver, "driver " + driver.name() + " " + driver.info().version() + " " + deed, false);
    }

    LoadedDriver driver() {
        return driver;
    }

    /** Whether it was a {@link RefusedException}, which is an answer rather than a defect. */
    boolean isRefusal() {
        return refusal;
    }

    String reason() {
        return String.valueOf(getMessage());
    }
}
