package com.ergolink.api.coscom4;

import com.ergolink.api.Kind;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * All that a {@link VendorService} offers.
 *
 * @param index the service's, which h/p/cosmos assigns; 0 is the basic service
 * @param kinds the machines that have it; empty for all
 */
public record ServiceTable(int index, Set<Kind> kinds, List<ServiceAction> actions, List<ServiceVariable> variables) {
    public ServiceTable {
        Indices.require("a vendor's service", index, 1);
        kinds = Set.copyOf(kinds);
        actions = List.copyOf(actions);
        variables = List.copyOf(variables);
    }

    /** A service that has nothing yet. */
    public static ServiceTable at(int index) {
        return new ServiceTable(index, Set.of(), List.of(), List.of());
    }

    public ServiceTable onlyOn(Kind... machines) {
        return new ServiceTable(index, Set.copyOf(List.of(machines)), actions, variables);
    }

    public ServiceTable with(ServiceAction action) {
        return new ServiceTable(
                index, kinds, Stream.concat(actions.stream(), Stream.of(action)).toList(), variables);
    }

    public ServiceTable with(ServiceVariable variable) {
        return new ServiceTable(
                index,
                kinds,
                actions,
                Stream.concat(variables.stream(), Stream.of(variable)).toList());
    }
}
