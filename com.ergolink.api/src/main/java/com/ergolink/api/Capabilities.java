package com.ergolink.api;

import java.util.List;
import java.util.Optional;

/**
 * What one device offers.
 *
 * @param machine empty for a device that only measures
 */
public record Capabilities(List<Channel> channels, List<Operation> operations, Optional<MachineTraits> machine) {
    public Capabilities {
        channels = List.copyOf(channels);
        operations = List.copyOf(operations);
    }

    /** Those of a device that measures and does nothing else. */
    public static Capabilities sensor(Channel... channels) {
        return new Capabilities(List.of(channels), List.of(), Optional.empty());
    }

    /** The operation with this name or alias. */
    public Optional<Operation> operation(String word) {
        return operations.stream()
                .filter(operation -> operation.answersTo(word))
                .findFirst();
    }
}
