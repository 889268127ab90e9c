package com.ergolink.serial.core;

import com.ergolink.api.FlowControl;
import com.ergolink.api.PortSpec;
import com.ergolink.api.SerialFormat;
import com.ergolink.api.driver.Probing;

/** A serial line's settings, apart from its baud rate. */
record LineMode(SerialFormat format, FlowControl flow) {
    /** Until a driver has the line. */
    static LineMode of(PortSpec port) {
        return new LineMode(
                port.format().orElse(SerialFormat.DEFAULT), port.flow().orElse(FlowControl.NONE));
    }

    /** What the user gave, or else what the driver declares. */
    static LineMode of(PortSpec port, LoadedDriver driver) {
        Probing declared = driver.probing();
        return new LineMode(port.format().orElse(declared.format()), port.flow().orElse(declared.flow()));
    }
}
