package com.ergolink.results.course;

import com.ergolink.api.Channel;
import com.ergolink.api.Identity;
import com.ergolink.api.RefusedException;
import com.ergolink.common.text.Cells;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Whose pulse is the subject's, and when. It is that of the device which was named, or else what the test itself took.
 * Where the recording does not say, it is the machine's own, or else a lone sensor's, unless another test ran.
 */
final class SubjectPulse {
    private final Survey survey;
    private final NavigableMap<Long, Optional<TrackSeries>> sources = new TreeMap<>();

    SubjectPulse(Survey survey, Optional<String> asked) {
        this.survey = survey;
        Optional<String> named = asked.or(survey.summary.setup()::pulseDevice);
        if (named.isPresent()) {
            sources.put(Long.MIN_VALUE, of(named.get()));
        } else if (!survey.timeline.pulseSources.isEmpty()) {
            // Readings from just before a device was first chosen are the subject's too.
            survey.timeline.pulseSources.forEach(
                    (micros, id) -> sources.put(all().isEmpty() ? Long.MIN_VALUE : micros, of(id)));
        } else {
            sources.put(Long.MIN_VALUE, survey.machine.flatMap(this::of).or(this::sensor));
        }
        if (asked.isPresent() && all().isEmpty()) {
            throw new RefusedException(survey.summary.folder() + " has no pulse from " + Cells.quoted(asked.get())
                    + (candidates().isEmpty()
                            ? ", nor from any other device"
                            : ": name one of " + String.join(", ", candidates())));
        }
    }

    private Optional<TrackSeries> of(String device) {
        return survey.valid(device, Channel.HEART_RATE).filter(series -> series.max() > 0);
    }

    private Optional<TrackSeries> sensor() {
        Optional<List<String>> listed = survey.summary.setup().sensors();
        if (listed.isPresent()) {
            return listed.get().stream().flatMap(id -> of(id).stream()).findFirst();
        }
        List<String> sensors = candidates().stream()
                .filter(id -> !survey.isMachine(id) && !countsOnlyWhenNamed(id))
                .toList();

        return sensors.size() == 1 && survey.inOtherTests.isEmpty() ? of(sensors.get(0)) : Optional.empty();
    }

    /** As {@link Identity#pulseOnlyWhenNamed}: a stream on the network may be anyone's. */
    private boolean countsOnlyWhenNamed(String device) {
        return survey.devices.getOrDefault(device, Map.of()).get("details") instanceof Map<?, ?> details
                && Objects.equals(details.get("pulse"), "only when named");
    }

    /** The devices that have any pulse. */
    List<String> candidates() {
        return survey.devices.keySet().stream().filter(id -> of(id).isPresent()).toList();
    }

    Optional<TrackSeries> at(long micros) {
        return Objects.requireNonNull(sources.floorEntry(micros)).getValue();
    }

    /** In the order in which they were taken. */
    List<TrackSeries> all() {
        return sources.values().stream().flatMap(Optional::stream).distinct().toList();
    }
}
