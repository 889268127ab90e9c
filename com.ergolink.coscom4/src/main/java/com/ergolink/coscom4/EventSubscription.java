package com.ergolink.coscom4;

import com.ergolink.wire.Numbers;
import com.ergolink.wire.star.Line;
import com.ergolink.wire.star.Request;
import java.io.IOException;
import java.util.Map;

/** The event mask, and the keys that show whether every event has arrived: 0 at first, then 1 to 9 over and over. */
final class EventSubscription {
    private static final int LAST_KEY = 9;
    private static final int NO_KEY = -1;

    /** Where an event stands among those before it. */
    enum Place {
        /** It repeats every value. */
        INITIAL,
        NEXT,
        AFTER_GAP
    }

    private String mask = Variable.fullMask();
    private int key = NO_KEY;
    private boolean broken = true;

    Place place(int newKey) {
        Place place = newKey == 0
                ? Place.INITIAL
                : key != NO_KEY && newKey == key % LAST_KEY + 1 ? Place.NEXT : Place.AFTER_GAP;
        key = newKey;
        broken = place == Place.AFTER_GAP || (broken && place == Place.NEXT);
        return place;
    }

    boolean hasBegun() {
        return key != NO_KEY;
    }

    /** Says that an event may have been lost, or that the machine may have been switched off. */
    void doubt() {
        broken = true;
    }

    /** Subscribes again if that is needed, which makes the machine repeat every value. */
    void repair(Line line) throws IOException {
        if (broken) {
            choose(line, mask);
        }
    }

    /** Undoes what the user chose, since control relies on events. */
    void widen(Line line) throws IOException {
        if (!mask.equals(Variable.fullMask())) {
            choose(line, Variable.fullMask());
        }
    }

    void choose(Line line, String newMask) throws IOException {
        ErrorCodes.require(
                BasicAction.SET_EVENT_MASK.declared.name(),
                line.ask(Request.of(BasicAction.SET_EVENT_MASK.with(newMask))).frame());
        mask = newMask;
        broken = false;
    }

    Map<String, String> handOver() {
        return Map.of("events.mask", mask, "events.key", String.valueOf(key), "events.broken", String.valueOf(broken));
    }

    void takeOver(Map<String, String> handover) {
        mask = handover.getOrDefault("events.mask", mask);
        key = Numbers.integer(handover.getOrDefault("events.key", "")).orElse(NO_KEY);
        broken = !"false".equals(handover.get("events.broken"));
    }
}
