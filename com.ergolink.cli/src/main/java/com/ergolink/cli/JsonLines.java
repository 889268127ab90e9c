package com.ergolink.cli;

import com.ergolink.api.Event;
import com.ergolink.api.Lab;
import com.ergolink.api.LabClock;
import com.ergolink.api.Message;
import com.ergolink.api.Subscriber;
import com.ergolink.cli.terminal.Output;
import java.util.Map;
import java.util.Optional;

/** Prints the lab's messages, one a line, up to the {@code end}. A slow reader holds up only this subscriber. */
final class JsonLines implements Subscriber {
    private final Output output;
    private final LabClock clock;
    private boolean ended;

    private JsonLines(Output output, LabClock clock) {
        this.output = output;
        this.clock = clock;
    }

    /** Does nothing unless the user wants JSON. */
    static void follow(Invocation invocation) {
        if (invocation.wantsJson()) {
            JsonLines lines = new JsonLines(invocation.output(), invocation.service(LabClock.class));
            invocation.keep(invocation.service(Lab.class).subscribe(lines));
        }
    }

    @Override
    public void accept(Message message) {
        if (ended) {
            return;
        }
        ended = message.type().equals(Event.END);
        try {
            output.awaitRoom();
            output.json(message.toJson());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void missed(long count) {
        String message = count + " lines were left out, since standard output was read too slowly";
        accept(new Event(Event.ERROR, Optional.empty(), clock.now(), Map.of("message", message, "missed", count)));
    }
}
