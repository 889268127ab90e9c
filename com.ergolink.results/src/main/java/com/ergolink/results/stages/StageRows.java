package com.ergolink.results.stages;

import com.ergolink.api.results.EntryField;
import com.ergolink.api.results.StageKey;
import com.ergolink.api.results.StageRow;
import com.ergolink.common.measure.Micros;
import com.ergolink.results.course.RecordedCourse;
import com.ergolink.results.entries.Additions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** The stage table: what was measured, with what was entered. */
public final class StageRows {
    private static final int USUAL_RECOVERY_SECONDS = 60;

    private final Measurements measured;
    private final List<StageLine> rows = new ArrayList<>();

    public StageRows(RecordedCourse course, Measurements measured, Additions additions) {
        this.measured = measured;
        boolean restFirst = !course.steps().isEmpty() && course.steps().get(0).pause();
        if (course.rest().isPresent() || restFirst || additions.rows().contains(StageKey.REST)) {
            boolean recorded = course.rest().isPresent() || restFirst;
            double seconds = recorded
                    ? Micros.seconds(measured.restEnd()
                            - course.rest()
                                    .orElseGet(() -> course.steps().get(0).from()))
                    : 0;
            rows.add(new StageLine(
                    StageKey.REST, seconds, recorded ? measured.restPulse() : Double.NaN, Optional.empty(), additions));
        }
        for (MeasuredLap lap : measured.stageLaps()) {
            rows.add(new StageLine(
                    StageKey.stage(lap.step().stage()), lap.seconds(), lap.closingPulse, Optional.of(lap), additions));
        }
        List<StageKey> recovery = additions.rows().stream()
                .filter(key -> key.part() == StageKey.Part.RECOVERY)
                .toList();
        if (recovery.isEmpty() && course.hasRecovery()) {
            long recorded = Math.round(Micros.seconds(course.end() - measured.loadEnd()));
            recovery = List.of(StageKey.recovery((int) Math.min(USUAL_RECOVERY_SECONDS, recorded)));
        }
        recovery.forEach(key ->
                rows.add(new StageLine(key, 0, measured.pulseInRecovery(key.number()), Optional.empty(), additions)));
    }

    public List<StageRow> rows() {
        return Collections.unmodifiableList(rows);
    }

    public OptionalDouble peakHeartRate() {
        DoubleStream entered = rows.stream()
                .filter(row -> !row.key().equals(StageKey.REST))
                .flatMapToDouble(row -> row.number(EntryField.HEART_RATE).stream());
        return DoubleStream.concat(entered, DoubleStream.of(measured.peakPulse()))
                .filter(Double::isFinite)
                .max();
    }

    public OptionalDouble heartRateRecovery() {
        Optional<StageLine> last = rows.stream()
                .filter(row -> row.lap().isPresent() && !row.coolDown())
                .reduce((earlier, later) -> later);
        if (last.isEmpty()) {
            return OptionalDouble.empty();
        }
        double before = last.get().number(EntryField.HEART_RATE).orElse(measured.pulseAtEffortsEnd());
        double after = rows.stream()
                .filter(row -> row.key().equals(StageKey.recovery(USUAL_RECOVERY_SECONDS)) && !measured.cooledDown())
                .flatMapToDouble(row -> row.number(EntryField.HEART_RATE).stream())
                .findAny()
                .orElse(measured.pulseAMinuteLater());
        return DoubleStream.of(before - after).filter(Double::isFinite).findAny();
    }
}
