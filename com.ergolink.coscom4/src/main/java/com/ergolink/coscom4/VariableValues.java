package com.ergolink.coscom4;

import com.ergolink.api.driver.Observer;
import com.ergolink.wire.star.Frame;
import com.ergolink.wire.star.Head;
import java.time.Instant;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;

/** Turns the basic service's events and replies into samples, and keeps the latest value of each variable. */
final class VariableValues {
    private static final String PREFIX = "value.";

    private final Observer observer;
    private final EventSubscription subscription;
    private final Consumer<Variable> onSight;
    private final Map<Variable, String> latest = new EnumMap<>(Variable.class);

    /** Calls {@code onSight} with each variable that has a value, ahead of its sample. */
    VariableValues(Observer observer, EventSubscription subscription, Consumer<Variable> onSight) {
        this.observer = observer;
        this.subscription = subscription;
        this.onSight = onSight;
    }

    /** Reports a frame's values, and tells whose they were. */
    Set<Variable> take(Frame frame, Instant began) {
        boolean event = frame.head().type() == Head.EVENT;
        boolean inSequence = event && follows(frame.head().index());
        Set<Variable> read = EnumSet.noneOf(Variable.class);
        Map<String, Double> sample = new LinkedHashMap<>();
        boolean malformed = false;
        for (Map.Entry<Integer, String> entry : frame.variables().entrySet()) {
            Variable variable = Variable.at(entry.getKey()).orElse(null);
            String text = entry.getValue();
            if (variable == Variable.ERRORS) {
                noteErrors(text);
            } else if (variable != null && (variable != Variable.RR_INTERVAL || (event && isBeat(text, inSequence)))) {
                OptionalDouble value = variable.read(text);
                malformed |= value.isEmpty();
                if (value.isPresent()) {
                    onSight.accept(variable);
                    latest.put(variable, text);
                    read.add(variable);
                    sample.put(variable.channel.name(), value.getAsDouble());
                }
            }
        }
        if (malformed) {
            observer.skipped();
        }
        if (!sample.isEmpty()) {
            observer.sample(began, sample);
        }
        return read;
    }

    private boolean follows(int key) {
        boolean begun = subscription.hasBegun();
        EventSubscription.Place place = subscription.place(key);
        if (begun && place == EventSubscription.Place.AFTER_GAP) {
            observer.notice("events_missed", Map.of());
        }
        return place == EventSubscription.Place.NEXT;
    }

    /** An initial event, or one that came twice, repeats the last interval. One that differs is a beat we had missed. */
    private boolean isBeat(String interval, boolean inSequence) {
        return inSequence || !interval.equals(latest.get(Variable.RR_INTERVAL));
    }

    private void noteErrors(String text) {
        List<String> before = errors();
        latest.put(Variable.ERRORS, text);
        List<String> now = errors();
        if (!now.equals(before)) {
            observer.notice("errors", Map.of("errors", now));
        }
        List<String> fresh =
                failures().stream().filter(code -> !before.contains(code)).toList();
        if (!fresh.isEmpty()) {
            observer.error("the machine reports " + String.join(", ", fresh) + ": look that up in its manual");
        }
    }

    private List<String> errors() {
        return Variable.items(latest.getOrDefault(Variable.ERRORS, ""));
    }

    /** The active errors, without the service notes. */
    List<String> failures() {
        return errors().stream().filter(code -> code.startsWith("E")).toList();
    }

    /** Empty if it has not been read. */
    OptionalDouble latest(Variable variable) {
        return variable.read(latest.getOrDefault(variable, ""));
    }

    /** The value of a variable that holds a code; -1, which means nothing, if it has not been read. */
    int code(Variable variable) {
        return (int) latest(variable).orElse(-1);
    }

    Map<String, String> handOver() {
        Map<String, String> handover = new HashMap<>();
        latest.forEach((variable, text) -> handover.put(PREFIX + variable.head.index(), text));
        return handover;
    }

    void takeOver(Map<String, String> handover) {
        for (Variable variable : Variable.values()) {
            String text = handover.get(PREFIX + variable.head.index());
            if (text != null) {
                latest.put(variable, text);
                onSight.accept(variable);
            }
        }
    }
}
