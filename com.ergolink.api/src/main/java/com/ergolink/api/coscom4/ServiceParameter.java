package com.ergolink.api.coscom4;

import com.ergolink.api.Range;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Reply;
import com.ergolink.api.Target;
import java.util.Objects;
import java.util.Optional;

/**
 * An input or an output of a {@link ServiceAction}.
 *
 * @param name a lower-case word; an output's is its key in the {@link Reply}
 * @param unit empty for a count, a code or a text
 * @param range the numbers that an input takes; others are refused
 * @param target what an input sets, in that target's unit; the lab checks it against its limits
 */
public record ServiceParameter(String name, String unit, Type type, Range range, Optional<Target> target) {
    private static final double GREATEST = 1_000_000;
    private static final Range ANY = new Range(-GREATEST, GREATEST);

    /** How a value is written. Later releases may add types. */
    public enum Type {
        /** With up to two decimals. */
        DECIMAL,
        INTEGER,
        TEXT,
        /** A decimal in m/s², which the lab checks against its limit. */
        ACCELERATION
    }

    public ServiceParameter {
        Indices.requireName(name);
        Objects.requireNonNull(unit, "unit");
        Objects.requireNonNull(type, "type");
        Objects.requireNonNull(range, "range");
        if (target.isPresent() && type != Type.DECIMAL && type != Type.INTEGER) {
            throw new RefusedException(name + " sets a target, so it must be a decimal or an integer");
        }
    }

    public static ServiceParameter decimal(String name, String unit) {
        return new ServiceParameter(name, unit, Type.DECIMAL, ANY, Optional.empty());
    }

    public static ServiceParameter integer(String name, String unit) {
        return new ServiceParameter(name, unit, Type.INTEGER, ANY, Optional.empty());
    }

    public static ServiceParameter text(String name) {
        return new ServiceParameter(name, "", Type.TEXT, ANY, Optional.empty());
    }

    /** An input that sets a target. Power and cadence are integers, as in the basic service. */
    public static ServiceParameter load(Target target) {
        return new ServiceParameter(
                target.measured().name(),
                target.measured().unit(),
                target == Target.POWER || target == Target.CADENCE ? Type.INTEGER : Type.DECIMAL,
                target == Target.GRADE ? ANY : new Range(0, GREATEST),
                Optional.of(target));
    }

    public static ServiceParameter acceleration() {
        return new ServiceParameter(
                "acceleration", "m/s²", Type.ACCELERATION, new Range(0.01, GREATEST), Optional.empty());
    }

    public ServiceParameter within(double min, double max) {
        return new ServiceParameter(name, unit, type, new Range(min, max), target);
    }
}
