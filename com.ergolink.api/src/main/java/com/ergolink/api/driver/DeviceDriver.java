package com.ergolink.api.driver;

import com.ergolink.api.Identity;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * One protocol. Register it as a service, and the platform offers it every port that has no device.
 *
 * <p>It is shared by all ports, and called on their threads at once: keep a device's state in its {@link Session}. Of
 * several drivers with one name, the highest service ranking wins, then the highest bundle version, and the winner takes
 * over the others' devices while they run.
 */
@ConsumerType
public interface DeviceDriver {
    /** As {@code driver=} takes it: a lower-case word. */
    String name();

    Probing probing();

    /**
     * Finds out whether the device on a link speaks this protocol. It may be anything, with anything left in its buffer,
     * so send only queries that are harmless to every device, and give up within a few tries.
     *
     * @return empty if it is not this driver's; a {@link NoAnswerException} means the same
     */
    Optional<Identity> probe(Link link) throws IOException;

    /**
     * Starts to serve a device that was identified. It may send queries and subscriptions, and nothing else.
     *
     * @param handover what the session before this one {@linkplain Session#handOver handed over}; empty unless this is a
     *     swap. In a swap the machine may be running, so ask it nothing that the handover tells
     */
    Session attach(Link link, Identity identity, Observer observer, Map<String, String> handover) throws IOException;
}
