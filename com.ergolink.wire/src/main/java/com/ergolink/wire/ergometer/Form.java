package com.ergolink.wire.ergometer;

import com.ergolink.api.Channel;
import com.ergolink.api.Reply;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** How the data unit of a reply is read. */
@ConsumerType
@FunctionalInterface
public interface Form {
    /** For a reply that says nothing. */
    Form NONE = data -> Optional.of(Map.of());

    /** The values, in the protocol's units, as a {@link Reply} has them. Empty if the data unit is malformed. */
    Optional<Map<String, Object>> values(String data);

    /** Those values as a sample has them. */
    default Map<String, Double> readings(Map<String, Object> values) {
        return Map.of();
    }

    default List<Channel> channels() {
        return List.of();
    }

    /** The fault that those values tell of. */
    default Optional<String> complaint(Map<String, Object> values) {
        return Optional.empty();
    }

    /** About the most bytes that the whole packet has. */
    default int length() {
        return 20;
    }
}
