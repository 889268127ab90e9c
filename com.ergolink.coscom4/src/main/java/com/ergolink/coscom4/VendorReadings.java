package com.ergolink.coscom4;

import com.ergolink.api.Channel;
import com.ergolink.api.coscom4.ServiceTable;
import com.ergolink.api.coscom4.ServiceVariable;
import com.ergolink.api.driver.NoAnswerException;
import com.ergolink.api.driver.Observer;
import com.ergolink.wire.Numbers;
import com.ergolink.wire.star.Frame;
import com.ergolink.wire.star.Head;
import com.ergolink.wire.star.Line;
import com.ergolink.wire.star.Request;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Polls the variables of vendors' services, one at a time, and passes on their values. */
final class VendorReadings {
    /** A machine need not answer for a service that it lacks. */
    private static final int SILENCES_BORNE = 5;

    private final Observer observer;
    private final Map<Head, ServiceVariable> variables = new LinkedHashMap<>();
    private final Deque<Head> turns = new ArrayDeque<>();
    private final Map<Head, Integer> silences = new HashMap<>();

    VendorReadings(Observer observer, List<ServiceTable> services) {
        this.observer = observer;
        services.forEach(service ->
                service.variables().forEach(variable -> variables.put(Extensions.head(service, variable), variable)));
        turns.addAll(variables.keySet());
    }

    Stream<Channel> channels() {
        return variables.values().stream().map(ServiceVariable::channel);
    }

    void poll(Line line) throws IOException {
        Head head = turns.poll();
        if (head == null) {
            return;
        }
        turns.add(head);
        boolean lacking;
        try {
            lacking = ErrorCodes.is(
                    line.ask(Request.of(Frame.request(head)).tries(1)).frame(), ErrorCodes.NOT_SUPPORTED);
            silences.remove(head);
        } catch (NoAnswerException silence) {
            lacking = silences.merge(head, 1, Integer::sum) == SILENCES_BORNE;
        }
        if (lacking) {
            turns.remove(head);
            observer.notice(
                    "unsupported",
                    Map.of(
                            "variable",
                            Objects.requireNonNull(variables.get(head)).name()));
        }
    }

    void take(Frame frame, Instant began) {
        Map<String, Double> sample = new LinkedHashMap<>();
        frame.variables().forEach((index, text) -> {
            ServiceVariable variable =
                    variables.get(Head.of(Head.QUERY, index, frame.head().service()));
            if (variable != null) {
                Numbers.decimal(text)
                        .ifPresentOrElse(value -> sample.put(variable.channel().name(), value), observer::skipped);
            }
        });
        if (!sample.isEmpty()) {
            observer.sample(began, sample);
        }
    }
}
