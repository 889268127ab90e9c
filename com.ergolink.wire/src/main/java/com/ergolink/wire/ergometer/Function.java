package com.ergolink.wire.ergometer;

import com.ergolink.api.Effect;
import com.ergolink.api.Operation;
import com.ergolink.api.Target;
import java.util.List;
import java.util.Optional;

/**
 * One row of a protocol's table.
 *
 * @param readable whether it is a query when it gets no arguments
 * @param command what it does otherwise
 */
public record Function(
        String header, String name, String description, Form reply, boolean readable, Optional<Command> command) {
    public static Function query(String header, String name, Form reply, String description) {
        return new Function(header, name, description, reply, true, Optional.empty());
    }

    /** One that is read without an argument, and changed with one. */
    public static Function value(String header, String name, Form reply, Command command, String description) {
        return new Function(header, name, description, reply, true, Optional.of(command));
    }

    /** A number that is read and set, and moves nothing. */
    public static Function setting(String header, String name, Field field, String description) {
        return value(header, name, field, Commands.setting(field), description);
    }

    /** A number that is read and set, and is a target. */
    public static Function load(String header, String name, Target target, Field field, String description) {
        Field aimed = field.feeding(target.aimed(), field.scale());
        return value(header, name, aimed, Commands.load(target, aimed), description);
    }

    /** One that cannot be read. */
    public static Function action(String header, String name, Form reply, Command command, String description) {
        return new Function(header, name, description, reply, false, Optional.of(command));
    }

    /** Its reply, where that is one number. */
    public Field field() {
        if (reply instanceof Field field) {
            return field;
        }
        throw new IllegalStateException(header + " is not one number");
    }

    Operation operation() {
        return new Operation(
                name,
                List.of(header),
                description,
                command.map(Command::parameters).orElse(List.of()),
                command.map(Command::effect).orElse(Effect.QUERY));
    }
}
