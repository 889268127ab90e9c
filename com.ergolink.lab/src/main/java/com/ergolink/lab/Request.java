package com.ergolink.lab;

import com.ergolink.api.Reply;
import java.util.List;
import java.util.Optional;

/**
 * A call of an operation by its name.
 *
 * @param caller the controller who made it, if one did
 */
record Request(String operation, List<String> arguments, Optional<Tenure> caller, Command<Reply> command) {
    static Request of(String operation, List<String> arguments, Optional<Tenure> caller, Outbox outbox) {
        List<String> copy = List.copyOf(arguments);
        return new Request(operation, copy, caller, new Command<>(operation, copy, outbox));
    }
}
