package com.ergolink.lab.safety;

import com.ergolink.api.Reply;
import com.ergolink.lab.messages.Outbox;
import com.ergolink.lab.messages.PendingCommand;
import java.util.List;
import java.util.Optional;

/**
 * A call of an operation by its name.
 *
 * @param caller the controller who made it, if one did
 */
public record OperationCall(
        String operation, List<String> arguments, Optional<Controller> caller, PendingCommand<Reply> command) {
    public static OperationCall of(
            String operation, List<String> arguments, Optional<Controller> caller, Outbox outbox) {
        List<String> copy = List.copyOf(arguments);
        return new OperationCall(operation, copy, caller, new PendingCommand<>(operation, copy, outbox));
    }
}
