package com.ergolink.lab.port;

import com.ergolink.api.Device;
import com.ergolink.api.DeviceInfo;
import com.ergolink.lab.messages.Outbox;
import com.ergolink.lab.safety.LoadCheck;

/** A device, as the supervisor of its present link changes it. */
public interface SupervisedDevice extends Device {
    /** Makes it appear, or come back. */
    void attached(DeviceSupervisor supervisor, DeviceInfo info);

    /** Lets it be found again. */
    void detached();

    void describe(DeviceInfo info);

    Outbox outbox();

    LoadCheck loadCheck();

    void countSkippedFrame();
}
