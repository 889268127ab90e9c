package com.ergolink.web.setup;

import com.ergolink.api.Limits;
import com.ergolink.api.Target;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** The limits that can be set in the page. In JSON each is in its channel's unit, and in the settings as people say it. */
public enum LabLimit {
    SPEED("max.speed", 3.6, limits -> limits.range(Target.SPEED).max()),
    GRADE("max.grade", 1, limits -> limits.range(Target.GRADE).max()),
    POWER("max.power", 1, limits -> limits.range(Target.POWER).max()),
    CADENCE("max.cadence", 1, limits -> limits.range(Target.CADENCE).max()),
    TORQUE("max.torque", 1, limits -> limits.range(Target.TORQUE).max()),
    ACCELERATION("acceleration", 1, Limits::acceleration);

    private static final MathContext DIGITS = new MathContext(9);

    final String key;
    private final double factor;

    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    private final ToDoubleFunction<Limits> reading;

    LabLimit(String key, double factor, ToDoubleFunction<Limits> reading) {
        this.key = key;
        this.factor = factor;
        this.reading = reading;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    double in(Limits limits) {
        return reading.applyAsDouble(limits);
    }

    /** Rounded, so that 12 km/h which came as m/s are 12 again. */
    BigDecimal asSetting(double value) {
        return BigDecimal.valueOf(value)
                .multiply(BigDecimal.valueOf(factor), DIGITS)
                .stripTrailingZeros();
    }
}
