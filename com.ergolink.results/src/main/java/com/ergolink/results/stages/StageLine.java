package com.ergolink.results.stages;

import com.ergolink.api.Load;
import com.ergolink.api.Target;
import com.ergolink.api.results.Entry;
import com.ergolink.api.results.EntryField;
import com.ergolink.api.results.Lap;
import com.ergolink.api.results.StageKey;
import com.ergolink.api.results.StageRow;
import com.ergolink.common.json.JsonValues;
import com.ergolink.results.course.TargetSpan;
import com.ergolink.results.entries.Additions;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A row of the stage table.
 *
 * @param measuredPulse NaN if there is none
 */
record StageLine(StageKey key, double duration, double measuredPulse, Optional<Lap> lap, Additions additions)
        implements StageRow {
    /** A step's event may come this much later than its clock began. */
    private static final double LATENESS = 0.5;

    /** Counters lag by a stride or two. */
    private static final double SHORTFALL_METRES = 5;

    private Map<String, @Nullable Object> plan() {
        return lap.map(found -> found.step().details()).orElse(Map.of());
    }

    @Override
    public String label() {
        return lap.map(found -> found.step().remark()).orElse("");
    }

    @Override
    public OptionalDouble planned() {
        return plan().containsKey("distance") ? OptionalDouble.empty() : JsonValues.number(plan().get("duration"));
    }

    @Override
    public double completion() {
        double metres = JsonValues.number(plan().get("distance")).orElse(Double.NaN);
        double covered = lap.map(Lap::distance).orElse(Double.NaN);
        if (covered < metres - SHORTFALL_METRES) {
            return covered / metres;
        }
        double seconds = planned().orElse(0);
        return duration < seconds - LATENESS ? duration / seconds : 1;
    }

    @Override
    public boolean coolDown() {
        return lap.filter(found -> found.step().coolDown()).isPresent();
    }

    @Override
    public Load load() {
        if (lap.isEmpty()) {
            return Load.NONE;
        }
        Map<Target, Double> values = new EnumMap<>(Target.class);
        boolean steered = plan().containsKey("heart_rate");
        for (Target target : Target.values()) {
            TargetSpan.of(plan().get(target.measured().name()))
                    .map(span -> steered && span.from() != span.to()
                            ? lap.get().mean(target.measured())
                            : span.at(completion()))
                    .filter(Double::isFinite)
                    .ifPresent(value -> values.put(target, value));
        }
        if (!values.containsKey(Target.SPEED) && !values.containsKey(Target.POWER)) {
            for (Target target : List.of(Target.SPEED, Target.POWER)) {
                values.compute(
                        target,
                        (any, none) -> lap.get().mean(target.measured()) > 0
                                ? lap.get().mean(target.measured())
                                : null);
            }
        }
        return new Load(values);
    }

    @Override
    public OptionalDouble heartRate() {
        return DoubleStream.of(number(EntryField.HEART_RATE).orElse(measuredPulse))
                .filter(Double::isFinite)
                .findAny();
    }

    @Override
    public Optional<String> entered(EntryField field) {
        return additions.standing(key, field).map(Entry::value);
    }

    OptionalDouble number(EntryField field) {
        return entered(field).stream().mapToDouble(Double::parseDouble).findAny();
    }

    @Override
    public OptionalDouble lactate() {
        return number(EntryField.LACTATE);
    }

    @Override
    public boolean leftOut() {
        return additions.isLeftOut(key) && lactate().isPresent();
    }

    @Override
    public Map<String, @Nullable Object> toJson() {
        Map<String, @Nullable Object> json = key.toJson();
        if (!label().isEmpty()) {
            json.put("label", label());
        }
        if (lap.isPresent() || duration > 0) {
            json.put("duration", JsonValues.rounded(completion() == 1 ? onTime() : duration, 1));
        }
        planned().ifPresent(seconds -> json.put("planned", JsonValues.rounded(seconds, 1)));
        if (coolDown()) {
            json.put("cool_down", true);
        }
        load().values()
                .forEach((target, value) ->
                        json.put(target.measured().name(), JsonValues.rounded(value, target == Target.SPEED ? 6 : 1)));
        heartRate().ifPresent(beats -> json.put("heart_rate", Math.round(beats)));
        List<String> corrected = new ArrayList<>();
        for (EntryField field : EntryField.values()) {
            additions.standing(key, field).ifPresent(entry -> json.put(field.word(), entry.jsonValue()));
            if (additions.wasCorrected(key, field)) {
                corrected.add(field.word());
            }
        }
        if (entered(EntryField.HEART_RATE).isPresent()) {
            json.put("heart_rate_entered", true);
        }
        if (leftOut()) {
            json.put("left_out", true);
        }
        if (!corrected.isEmpty()) {
            json.put("corrected", corrected);
        }
        return json;
    }

    private double onTime() {
        return Math.abs(duration - planned().orElse(Double.NaN)) <= LATENESS
                ? planned().orElseThrow()
                : duration;
    }
}
