package com.ergolink.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.Control;
import com.ergolink.api.ControlRequest;
import com.ergolink.api.Device;
import com.ergolink.api.Effect;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Calls operations on a {@link Bench} as {@code ergolink call --yes} does, also with a vendor's literal frames. */
public final class Caller {
    /**
     * How a literal exchange went.
     *
     * @param values what the driver made of the literal reply
     * @param simulated what the simulator had replied, in the notation of a {@link Conversation}
     */
    public record Literal(Map<String, Object> values, String simulated) {}

    private final Bench bench;
    private @Nullable Control control;

    /** Attaches the bench's device. */
    public Caller(Bench bench) {
        this.bench = bench;
        bench.attach();
    }

    /**
     * Calls an operation with its arguments, such as {@code P13 3.89}, under control if it needs that.
     *
     * @throws CompletionException with the cause, if it fails
     */
    public Map<String, Object> call(String line) {
        List<String> words = List.of(line.split(" +"));
        List<String> arguments = words.subList(1, words.size());
        Device device = bench.device();
        Effect effect = bench.await(device.effectOf(words.get(0), arguments));
        Control held = control;
        if (held != null && held.ended().isDone()) {
            held = null;
        }
        if (held == null && (effect == Effect.MOVES || effect == Effect.CONTROLLED)) {
            held = device.takeControl(new ControlRequest("call", true));
            bench.keepRenewing(held);
            bench.await(held.granted());
        }
        control = held;
        if (held == null) {
            return bench.await(device.call(words.get(0), arguments)).values();
        }
        held.confirmStart();
        return bench.await(held.call(words.get(0), arguments)).values();
    }

    /** Calls an operation, and gives the host's writes meanwhile in the notation of a {@link Conversation}. */
    public List<String> sentFor(String line) {
        Instant start = bench.now();
        call(line);
        return bench.log().sentSince(start).stream().map(Traffic::text).toList();
    }

    /**
     * Calls an operation, demands that it sends a request, and gives it a reply in place of the simulator's.
     *
     * @param head how a frame begins that is the reply to the request
     */
    public Literal literal(String line, String request, String head, String reply) {
        List<String> simulated = new ArrayList<>();
        AtomicBoolean asked = new AtomicBoolean();
        bench.cable().interfere(piece -> {
            if (piece.direction() == Direction.TO_DEVICE) {
                asked.set(asked.get() || piece.text().equals(Conversation.show(Conversation.bytes(request))));
            } else if (piece.text().startsWith(head) && asked.getAndSet(false)) {
                simulated.add(piece.text());
                return List.of(piece.with(Conversation.bytes(reply)));
            }
            return List.of(piece);
        });
        try {
            Map<String, Object> values = call(line);
            assertThat(simulated)
                    .as("replies to %s, in%n%s", request, bench.log())
                    .isNotEmpty();
            return new Literal(values, simulated.get(0));
        } finally {
            bench.cable().interfere(Interference.NONE);
        }
    }
}
