package com.ergolink.api;

import org.osgi.annotation.versioning.ProviderType;

/** Something that lasts until it is closed. Closing twice is harmless. */
@ProviderType
public interface Registration extends AutoCloseable {
    @Override
    void close();
}
