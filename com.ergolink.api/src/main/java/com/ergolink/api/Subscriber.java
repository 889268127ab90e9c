package com.ergolink.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Hears of what happens in the lab. Pass it to {@link Lab#subscribe}, or register it as a service.
 *
 * <p>It is called in order, one call at a time, and never on a port's thread. One that is slow or throws delays nobody
 * else. Once {@value #BACKLOG} messages wait for it, it misses new samples; events have as much room again.
 */
@ConsumerType
@FunctionalInterface
public interface Subscriber {
    int BACKLOG = 50_000;

    void accept(Message message);

    /** Tells, in their place, how many messages were dropped because it was too slow. */
    default void missed(long count) {}
}
