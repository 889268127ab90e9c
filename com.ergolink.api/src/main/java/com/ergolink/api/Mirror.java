package com.ergolink.api;

import org.osgi.annotation.versioning.ProviderType;

/** Feeds a read-only {@link Device} that stands for one elsewhere. Closing it removes that device. */
@ProviderType
public interface Mirror extends Registration {
    Device device();

    /** Changes what the device tells of itself, and publishes nothing. The id stays. */
    void update(DeviceInfo info, Status status);

    /** Publishes a message under the device's id. */
    void publish(Message message);
}
