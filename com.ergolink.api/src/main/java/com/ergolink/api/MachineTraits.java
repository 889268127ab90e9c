package com.ergolink.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What can be controlled on a machine, and how safely.
 *
 * @param ranges the machine's own range for each target where it can be read
 * @param failsafe whether the machine stops by itself when the controller falls silent
 * @param blindAtStandstill whether a press of the stop key goes unseen while the belt stands
 * @param rests whether a belt whose range begins above zero takes a speed of zero all the same
 */
public record MachineTraits(
        Set<Target> targets, Map<Target, Range> ranges, boolean failsafe, boolean blindAtStandstill, boolean rests) {
    /** Of a machine that can rest. */
    public MachineTraits(Set<Target> targets, Map<Target, Range> ranges, boolean failsafe, boolean blindAtStandstill) {
        this(targets, ranges, failsafe, blindAtStandstill, true);
    }

    public MachineTraits {
        targets = Collections.unmodifiableSet(new TreeSet<>(targets));
        ranges = Collections.unmodifiableMap(new TreeMap<>(ranges));
    }

    /** The targets that only the lab's limits guard. The user is to be told of them. */
    public List<Target> unreadRanges() {
        return targets.stream().filter(target -> !ranges.containsKey(target)).toList();
    }

    public Map<String, Object> toJson() {
        Map<String, @Nullable Object> byName = new LinkedHashMap<>();
        for (Target target : targets) {
            Range range = ranges.get(target);
            byName.put(target.measured().name(), range == null ? null : List.of(range.min(), range.max()));
        }
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("targets", byName);
        json.put("failsafe", failsafe);
        json.put("blind_at_standstill", blindAtStandstill);
        return json;
    }
}
