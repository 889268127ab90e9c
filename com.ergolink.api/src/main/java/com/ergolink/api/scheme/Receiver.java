package com.ergolink.api.scheme;

import org.osgi.annotation.versioning.ProviderType;

/** Takes what a stream receives, on any thread, and does not block. */
@ProviderType
public interface Receiver {
    /** Takes bytes that have arrived just now, and keeps the array. */
    void received(byte[] bytes);

    /** Says that nothing more will come, and why, in words that follow the port's name. */
    void ended(String reason);
}
