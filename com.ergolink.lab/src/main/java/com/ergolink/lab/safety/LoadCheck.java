package com.ergolink.lab.safety;

import com.ergolink.api.DeviceInfo;
import com.ergolink.api.Limits;
import com.ergolink.api.Load;
import com.ergolink.api.MachineTraits;
import com.ergolink.api.Range;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Target;
import com.ergolink.api.driver.Call;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Rule 6: the lab's limits and the machine's own ranges. */
public record LoadCheck(Limits limits, DeviceInfo device) {
    /** Covers the noise of converting km/h to m/s and back. */
    private static final double NOISE = 1e-9;

    /** Machines state their ranges to two decimals: 6.11 m/s means 22 km/h. */
    private static final double ROUNDING = 0.005;

    /** Returns the load as it may be sent: within both ranges, and with no negative zero. */
    public Load admit(Load load) {
        MachineTraits machine =
                device.capabilities().machine().orElseThrow(() -> new RefusedException(device.id() + " is no machine"));
        if (load.values().isEmpty()) {
            throw new RefusedException("a load needs at least one target");
        }
        Map<Target, Double> admitted = new EnumMap<>(Target.class);
        load.values().forEach((target, value) -> {
            if (!machine.targets().contains(target)) {
                throw new RefusedException(device.id() + " cannot be told its " + name(target) + "; it takes "
                        + machine.targets().stream().map(LoadCheck::name).collect(Collectors.joining(", ")));
            }
            if (target == Target.SPEED && value == 0 && !machine.rests()) {
                throw new RefusedException(
                        device.id() + " cannot stand still during a test: give a rest its least speed, "
                                + target.show(machine.ranges()
                                        .getOrDefault(target, new Range(0, 0))
                                        .min()) + ", or more");
            }
            admitted.put(target, admit(target, value));
        });
        return new Load(admitted);
    }

    /** Holds a raw operation to the same limits. */
    public void admit(Call call) {
        call.load().values().forEach(this::admit);
        call.acceleration().ifPresent(acceleration -> {
            if (!(acceleration >= 0 && acceleration <= limits.acceleration() + NOISE)) {
                throw new RefusedException(String.format(
                        Locale.ROOT,
                        "an acceleration of %.2f m/s² is outside the lab's limit of %.2f m/s²: choose a gentler one",
                        acceleration,
                        limits.acceleration()));
            }
        });
    }

    /** Whether a value that the machine chose, in place of ours, is beyond the limit by more than its own grid. */
    public boolean exceeds(Target target, double inForce) {
        return !(inForce <= limits.range(target).max() * 1.01 + ROUNDING);
    }

    private double admit(Target target, double value) {
        if (!Double.isFinite(value) || (value < 0 && target != Target.GRADE)) {
            throw new RefusedException("a " + name(target) + " of " + value + " cannot be set: give a number"
                    + (target == Target.GRADE ? "" : " of 0 or more"));
        }
        if (value == 0) {
            return 0;
        }
        double allowed = within(target, value, limits.range(target), NOISE, "the lab's limits");
        return device.capabilities()
                .machine()
                .map(machine -> machine.ranges().get(target))
                .map(range -> Math.min(
                        limits.range(target).max(),
                        within(target, allowed, range, ROUNDING, "the range of " + device.id())))
                .orElse(allowed);
    }

    private static double within(Target target, double value, Range range, double tolerance, String whose) {
        if (value < range.min() - tolerance || value > range.max() + tolerance) {
            throw new RefusedException("a " + name(target) + " of " + target.show(value) + " is outside " + whose
                    + ": keep it from " + target.show(range.min()) + " to " + target.show(range.max()));
        }
        return Math.max(range.min(), Math.min(range.max(), value));
    }

    private static String name(Target target) {
        return target.measured().name();
    }
}
