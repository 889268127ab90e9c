package com.ergolink.lab;

import com.ergolink.api.Limits;
import com.ergolink.api.Range;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Target;
import java.time.Duration;
import java.util.Map;
import java.util.function.Supplier;

/** The limits as the settings give them. Faulty settings give no limits at all, and so no control, never the defaults. */
final class ConfiguredLimits implements Supplier<Limits> {
    private volatile Supplier<Limits> current = () -> Limits.DEFAULT;

    @Override
    public Limits get() {
        return current.get();
    }

    void update(LabSettings settings) {
        try {
            Limits limits = read(settings);
            current = () -> limits;
        } catch (RuntimeException faulty) {
            current = () -> {
                throw new RefusedException(
                        "the settings of com.ergolink.lab are faulty: " + faulty.getMessage(), faulty);
            };
        }
    }

    private static Limits read(LabSettings settings) {
        double grade = within("max.grade", settings.max_grade(), 0, 100);
        return new Limits(
                Map.of(
                        Target.SPEED, new Range(0, within("max.speed", settings.max_speed(), 0, 100) / 3.6),
                        Target.GRADE, new Range(-grade, grade),
                        Target.POWER, new Range(0, within("max.power", settings.max_power(), 0, 5000)),
                        Target.CADENCE, new Range(0, within("max.cadence", settings.max_cadence(), 0, 300)),
                        Target.TORQUE, new Range(0, within("max.torque", settings.max_torque(), 0, 500))),
                within("acceleration", settings.acceleration(), 0.01, 5),
                Duration.ofMillis(Math.round(1000 * within("lease", settings.lease(), 0.5, 30))),
                Duration.ofMillis(Math.round(1000 * within("warning", settings.warning(), 0.5, 10))));
    }

    /** Config Admin does not enforce the metatype's bounds. */
    private static double within(String key, double value, double min, double max) {
        if (!(value >= min && value <= max)) {
            throw new RefusedException(key + " is " + value + ", and must be from " + min + " to " + max);
        }
        return value;
    }
}
