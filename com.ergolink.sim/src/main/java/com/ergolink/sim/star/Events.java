package com.ergolink.sim.star;

import com.ergolink.api.sim.Journal;
import com.ergolink.sim.device.Appliance;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/** The variables of a coscom v4 machine, and the events that tell of their changes. */
final class Events {
    private static final int RR_INTERVAL = 15;

    private final Appliance device;
    private final Consumer<String> sender;
    private final Map<Integer, Supplier<String>> variables = new TreeMap<>();
    private final Map<Integer, String> told = new HashMap<>();
    private String mask = "0";
    private int key;
    private boolean initial;
    private int interval;
    private boolean intervalIsNew;

    Events(Appliance device, Consumer<String> sender) {
        this.device = device;
        this.sender = sender;
        variables.put(RR_INTERVAL, () -> String.valueOf(interval));
    }

    void offer(int index, Supplier<String> value) {
        variables.put(index, value);
    }

    String read(int index) {
        Supplier<String> value = variables.get(index);
        if (value == null) {
            throw Refusal.notSupported();
        }
        return value.get();
    }

    void subscribe(String newMask) {
        mask = newMask;
        initial = true;
        told.clear();
    }

    void beat(int millis) {
        intervalIsNew = millis != interval && millis > 0;
        interval = millis;
        tell(index -> index == RR_INTERVAL);
        intervalIsNew = false;
    }

    /** Sends those of the chosen variables that have changed. An initial event has all. */
    void tell(IntPredicate chosen) {
        StringBuilder changes = new StringBuilder();
        variables.forEach((index, variable) -> {
            if (isEvented(index) && (initial || chosen.test(index))) {
                String value = variable.get();
                if (!value.equals(told.put(index, value))) {
                    changes.append("*V").append(index).append(':').append(value);
                }
            }
        });
        if (!changes.isEmpty()) {
            key = initial ? 0 : key % 9 + 1;
            sender.accept("*E" + key + "s0" + changes);
            if (intervalIsNew && isEvented(RR_INTERVAL)) {
                device.note(Journal.Type.BEAT, "RRInterval " + interval, interval);
            }
        }
        initial = false;
    }

    private boolean isEvented(int index) {
        return index < mask.length() && mask.charAt(mask.length() - 1 - index) == '1';
    }
}
