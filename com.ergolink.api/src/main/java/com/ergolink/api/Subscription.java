package com.ergolink.api;

import org.osgi.annotation.versioning.ProviderType;

/** A subscriber's place in the lab. */
@ProviderType
public interface Subscription extends Registration {
    /** How many messages were dropped, or made the subscriber throw. */
    long missed();

    /** Ends the subscription, and waits up to two seconds for what was already published to be delivered. */
    @Override
    void close();
}
