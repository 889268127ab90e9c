package com.ergolink.api;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.osgi.annotation.versioning.ProviderType;

/** The devices of this process, under the safety rules. A service; when it goes, it stops every machine it drives. */
@ProviderType
public interface Lab {
    /** Starts to look for a device on a port, and keeps looking whenever there is none. Does not block. */
    OpenPort open(PortSpec port);

    /** Every port that is open, with one entry for each match of a glob. */
    List<PortStatus> ports();

    /** In the order found, detached ones included until their port is closed. */
    List<Device> devices();

    Optional<Device> device(String id);

    /** Delivers all messages from now on, after an {@link Event#ATTACHED} for each device that is attached already. */
    Subscription subscribe(Subscriber subscriber);

    /** Adds an application's event, such as a marker, to what subscribers get. */
    void publish(Event event);

    /** Stops every machine, and tells how each stop went. The future never fails. */
    CompletableFuture<List<StopOutcome>> stopAll(String reason);

    /**
     * The limits in force.
     *
     * @throws RefusedException if the settings for them are faulty; no machine can be controlled then
     */
    Limits limits();

    /**
     * Adds a device that another process drives. It has no operations, and cannot be controlled or stopped from here.
     *
     * @throws RefusedException if the id is taken or is no valid id
     */
    Mirror mirror(DeviceInfo info);
}
