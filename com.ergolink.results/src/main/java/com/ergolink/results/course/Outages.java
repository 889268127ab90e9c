package com.ergolink.results.course;

import com.ergolink.api.Event;
import com.ergolink.api.State;
import com.ergolink.api.results.Gap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The times for which the events say that a device was silent or gone, or that the recorder fell behind. */
final class Outages {
    private final List<String> devices;
    private final Map<String, Gap> open = new HashMap<>();
    private final Map<String, List<Gap>> closed = new HashMap<>();

    Outages(List<String> devices) {
        this.devices = devices;
    }

    void add(long micros, Event event) {
        String type = event.type();
        String device = event.device().orElse("");
        String state = type.equals(Event.STATE) ? event.text("state") : "";
        if (type.equals(Event.MISSED)) {
            devices.forEach(each -> begin(each, micros, "the recorder fell behind"));
        } else if (type.equals(Event.DETACHED) || state.equals(State.DETACHED.word())) {
            begin(device, micros, explained("detached", event));
        } else if (state.equals(State.SILENT.word())) {
            begin(device, micros, explained("silent", event));
        } else if (type.equals(Event.ATTACHED) || state.equals(State.IDLE.word())) {
            end(device, micros);
        }
    }

    private static String explained(String what, Event event) {
        return event.text("reason").isEmpty() ? what : what + ": " + event.text("reason");
    }

    private void begin(String device, long micros, String reason) {
        open.putIfAbsent(device, new Gap(micros, Long.MAX_VALUE, reason));
    }

    /** The device was heard. A row from the very moment at which it went does not bring it back. */
    void end(String device, long micros) {
        Gap gap = open.get(device);
        if (gap != null && micros > gap.from()) {
            open.remove(device);
            closed.computeIfAbsent(device, id -> new ArrayList<>()).add(new Gap(gap.from(), micros, gap.reason()));
        }
    }

    List<Gap> of(String device, long recordingEnd) {
        end(device, recordingEnd + 1);
        return closed.getOrDefault(device, List.of());
    }
}
