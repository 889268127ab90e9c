package com.ergolink.coscom4;

import com.ergolink.api.Effect;
import com.ergolink.api.Kind;
import com.ergolink.api.Operation;
import com.ergolink.api.coscom4.ServiceAction;
import com.ergolink.api.coscom4.ServiceTable;
import com.ergolink.api.coscom4.ServiceVariable;
import com.ergolink.api.coscom4.VendorService;
import com.ergolink.wire.star.Head;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The vendors' services at one moment. A session finds that they have changed by comparing one of these with the next.
 *
 * @param complaints why the others were left out
 */
record Extensions(List<ServiceTable> tables, List<String> complaints) {
    static final Extensions NONE = new Extensions(List.of(), List.of());

    /** Asks an extension for its table. Whatever it throws becomes a complaint. */
    static Extensions of(VendorService service) {
        try {
            return new Extensions(List.of(service.table()), List.of());
        } catch (Throwable thrown) {
            return NONE.complaining("the extension " + service.getClass().getName(), thrown.toString());
        }
    }

    static Operation operation(ServiceTable table, ServiceAction action) {
        return new Operation(
                action.name(),
                List.of(Head.of(Head.ACTION, action.index(), table.index()).toString()),
                action.description(),
                Parameters.labels(action),
                action.effect());
    }

    static Operation operation(ServiceTable table, ServiceVariable variable) {
        return new Operation(
                variable.name(),
                List.of(head(table, variable).toString()),
                variable.description(),
                List.of(),
                Effect.QUERY);
    }

    static Head head(ServiceTable table, ServiceVariable variable) {
        return Head.of(Head.QUERY, variable.index(), table.index());
    }

    static Stream<Operation> operations(ServiceTable table) {
        return Stream.concat(
                table.actions().stream().map(action -> operation(table, action)),
                table.variables().stream().map(variable -> operation(table, variable)));
    }

    /** These and a newcomer's, unless it takes an index or a name that is in use. */
    Extensions plus(Extensions newcomer) {
        Extensions sum = new Extensions(tables, concat(complaints, newcomer.complaints));
        for (ServiceTable table : newcomer.tables) {
            Optional<String> clash = sum.clash(table);
            sum = clash.isPresent()
                    ? sum.complaining("the extension for service " + table.index(), clash.get() + " is in use")
                    : new Extensions(concat(sum.tables, List.of(table)), sum.complaints);
        }
        return sum;
    }

    List<ServiceTable> on(Kind kind) {
        return tables.stream()
                .filter(table -> table.kinds().isEmpty() || table.kinds().contains(kind))
                .toList();
    }

    private Optional<String> clash(ServiceTable newcomer) {
        Set<String> taken = new HashSet<>();
        Stream.of(BasicAction.values()).forEach(action -> taken.addAll(words(action.operation())));
        for (Variable variable : Variable.values()) {
            taken.addAll(words(variable.operation()));
            taken.add("the channel " + variable.channel.name());
        }
        tables.forEach(table -> taken.addAll(claims(table)));
        for (String claim : claims(newcomer)) {
            if (!taken.add(claim)) {
                return Optional.of(claim);
            }
        }
        return Optional.empty();
    }

    private static List<String> claims(ServiceTable table) {
        List<String> claims = new ArrayList<>(List.of("the index " + table.index()));
        operations(table).forEach(operation -> claims.addAll(words(operation)));
        table.variables()
                .forEach(variable ->
                        claims.add("the channel " + variable.channel().name()));
        return claims;
    }

    private static List<String> words(Operation operation) {
        return Stream.concat(Stream.of(operation.name()), operation.aliases().stream())
                .map(word -> "the name " + word.toLowerCase(Locale.ROOT))
                .toList();
    }

    private Extensions complaining(String who, String why) {
        return new Extensions(tables, concat(complaints, List.of(who + " is left out: " + why)));
    }

    private static <T> List<T> concat(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
