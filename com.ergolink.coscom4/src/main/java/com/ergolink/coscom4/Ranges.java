package com.ergolink.coscom4;

import com.ergolink.api.Limits;
import com.ergolink.api.MachineTraits;
import com.ergolink.api.Range;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Target;
import com.ergolink.wire.Numbers;
import com.ergolink.wire.star.Frame;
import com.ergolink.wire.star.Line;
import com.ergolink.wire.star.Request;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The ranges that a machine tells, and what may be sent within them and the lab's limits. */
final class Ranges {
    private static final List<BasicAction> QUERIES =
            List.of(BasicAction.GET_SPEED_RANGE, BasicAction.GET_ACCEL_DECEL_RANGE, BasicAction.GET_ELEVATION_RANGE);
    private static final double GENTLEST = 0.01;

    /** The grades of a treadmill that has no elevator. */
    private static final Range LEVEL = new Range(0, 0);

    private final Variant variant;
    private final Map<BasicAction, Range> told = new EnumMap<>(BasicAction.class);

    Ranges(Variant variant) {
        this.variant = variant;
    }

    /** Asks for each. One that the machine does not tell stays unknown. */
    void read(Line line) throws IOException {
        for (BasicAction query : QUERIES) {
            if (variant.isIn(query.matrix)) {
                Frame reply = line.ask(Request.of(query.with())).frame();
                if (query == BasicAction.GET_ELEVATION_RANGE && ErrorCodes.is(reply, ErrorCodes.NOT_SUPPORTED)) {
                    told.put(query, LEVEL);
                }
                note(query, reply.output(0).orElse(""), reply.output(1).orElse(""));
            }
        }
    }

    private void note(BasicAction query, String least, String greatest) {
        double min = Numbers.decimal(least).orElse(Double.NaN);
        double max = Numbers.decimal(greatest).orElse(Double.NaN);
        if (min <= max) {
            told.put(query, new Range(min, max));
        }
    }

    MachineTraits traits() {
        Set<Target> targets = Stream.of(Target.values())
                .filter(target -> variant.isIn(BasicAction.setting(target).matrix))
                .filter(target -> target != Target.GRADE || !of(target).equals(Optional.of(LEVEL)))
                .collect(Collectors.toSet());
        Map<Target, Range> ranges = new EnumMap<>(Target.class);
        targets.forEach(target -> of(target).ifPresent(range -> ranges.put(target, range)));
        // SetSpeed takes nothing outside its range, and Stop ends control.
        boolean rests = of(Target.SPEED).filter(range -> range.min() > 0).isEmpty();
        return new MachineTraits(targets, ranges, true, false, rests);
    }

    private Optional<Range> of(Target target) {
        return switch (target) {
            case SPEED -> Optional.ofNullable(told.get(BasicAction.GET_SPEED_RANGE));
            case GRADE -> Optional.ofNullable(told.get(BasicAction.GET_ELEVATION_RANGE));
            case POWER, CADENCE, TORQUE -> Optional.empty();
        };
    }

    /** The nearest value on the wire that passes neither the lab's limit nor the machine's. Zero stays zero. */
    double round(Target target, double value, Limits limits) {
        int decimals = Parameters.decimals(
                BasicAction.setting(target).declared.inputs().get(0));
        Range lab = limits.range(target);
        Range machine = of(target).orElse(lab);
        // The value itself is always in the range, so this rounds and never clamps.
        double min = Math.min(value, Math.max(lab.min(), machine.min()));
        double max = Math.max(value, Math.min(lab.max(), machine.max()));
        return Numbers.round(value, decimals, new Range(min, max));
    }

    /**
     * The lab's acceleration, or the nearest gentler one that the machine has.
     *
     * @throws RefusedException if it has none
     */
    double acceleration(Limits limits) {
        Range machine = told.getOrDefault(BasicAction.GET_ACCEL_DECEL_RANGE, new Range(0, Double.MAX_VALUE));
        double nearest = Numbers.floor(Math.min(limits.acceleration(), machine.max()), Parameters.DECIMALS);
        double gentlest = Math.max(machine.min(), GENTLEST);
        if (nearest < gentlest) {
            throw new RefusedException("the machine's gentlest acceleration is " + gentlest
                    + " m/s², above the lab's limit of " + limits.acceleration() + ": change one of the two");
        }
        return nearest;
    }

    Map<String, String> handOver() {
        Map<String, String> handover = new HashMap<>();
        told.forEach((query, range) -> {
            handover.put(key(query, "min"), BigDecimal.valueOf(range.min()).toPlainString());
            handover.put(key(query, "max"), BigDecimal.valueOf(range.max()).toPlainString());
        });
        return handover;
    }

    void takeOver(Map<String, String> handover) {
        for (BasicAction query : QUERIES) {
            note(query, handover.getOrDefault(key(query, "min"), ""), handover.getOrDefault(key(query, "max"), ""));
        }
    }

    private static String key(BasicAction query, String end) {
        return "range." + query.head.index() + "." + end;
    }
}
