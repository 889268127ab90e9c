package com.ergolink.results.course;

import com.ergolink.api.Event;
import com.ergolink.api.State;
import com.ergolink.api.results.Gap;
import com.ergolink.api.results.Marker;
import com.ergolink.api.results.RecordedStep;
import com.ergolink.common.json.JsonValues;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the events say of the test on one machine: its rest, steps, pauses, markers and end. */
final class Timeline {
    private static final Set<String> PAUSING = Set.of(State.PAUSED.word(), State.AWAITING_START.word());
    private static final Set<String> ENDING = Set.of(State.STOPPING.word(), State.STOPPED.word());

    final List<RecordedStep> steps = new ArrayList<>();
    final List<Gap> pauses = new ArrayList<>();
    final List<Marker> markers = new ArrayList<>();

    /** When each of rest and recovery was announced. */
    final Map<String, Long> phases = new HashMap<>();

    /** From when on the test took its pulse from which device; an empty id stands for none. */
    final NavigableMap<Long, String> pulseSources = new TreeMap<>();

    Optional<Map<String, @Nullable Object>> outcome = Optional.empty();

    private int stage;
    private @Nullable Event running;
    private long runningSince;
    private @Nullable Gap pause;

    boolean hasBegun() {
        return running != null || !steps.isEmpty();
    }

    void add(long micros, Event event) {
        switch (event.type()) {
            case Event.STEP -> {
                endLoad(micros);
                running = event;
                runningSince = Math.max(
                        micros,
                        steps.isEmpty() ? 0 : steps.get(steps.size() - 1).to());
            }
            case Event.STATE -> state(micros, event.text("state"));
            case Event.PHASE -> {
                phases.putIfAbsent(event.text("phase"), micros);
                endLoad(micros);
            }
            case Event.END -> {
                endLoad(micros);
                outcome = Optional.of(event.details());
            }
            case Event.PULSE_SOURCE -> pulseSources.put(micros, event.text("source"));
            case Event.MARKER -> mark(micros, event);
            default -> {}
        }
    }

    private void state(long micros, String state) {
        if (ENDING.contains(state)) {
            // The seconds in which a belt slows down are no part of the last stage.
            endLoad(micros);
        } else if (PAUSING.contains(state) && pause == null && running != null) {
            pause = new Gap(Math.max(micros, runningSince), micros, state);
        } else if (state.equals(State.CONTROLLED.word())) {
            endPause(micros);
        }
    }

    private void mark(long micros, Event event) {
        String kind = event.text("kind").isEmpty() ? "note" : event.text("kind");
        if (!kind.equals("cue")) {
            String text = event.text("text").isEmpty() ? event.text("kind").replace('_', '-') : event.text("text");
            OptionalDouble value = JsonValues.number(event.details().get("value")).stream()
                    .filter(Double::isFinite)
                    .findAny();
            markers.add(new Marker(micros, kind, text, value));
        }
    }

    private void endPause(long micros) {
        if (pause != null && micros > pause.from()) {
            pauses.add(new Gap(pause.from(), micros, pause.reason()));
        }
        pause = null;
    }

    void endLoad(long micros) {
        endPause(micros);
        if (running == null) {
            return;
        }
        Map<String, @Nullable Object> details = running.details();
        boolean planned = isPlannedPause(running);
        stage += planned ? 0 : 1;
        steps.add(new RecordedStep(
                (int) JsonValues.number(details.get("stage")).orElse(steps.size() + 1),
                stage,
                running.text("label"),
                runningSince,
                Math.max(runningSince, micros),
                planned,
                Objects.equals(details.get("cool_down"), true),
                details));
        running = null;
    }

    /** The runner says so. A recording of release 0.1.0 shows it by the label, or by a load of zero. */
    private static boolean isPlannedPause(Event step) {
        Map<String, @Nullable Object> details = step.details();
        if (details.containsKey("pause") || details.containsKey("stage_number")) {
            return Objects.equals(details.get("pause"), true);
        }
        return step.text("label").equalsIgnoreCase("pause")
                || Stream.of("speed", "power", "torque")
                        .flatMap(target -> TargetSpan.of(details.get(target)).stream())
                        .findFirst()
                        .filter(span -> span.from() == 0 && span.to() == 0)
                        .isPresent();
    }
}
