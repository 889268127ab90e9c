package com.ergolink.analysis.lactate;

import com.ergolink.api.Target;
import com.ergolink.api.results.ResultOptions;
import com.ergolink.common.text.SpeedUnit;
import com.ergolink.common.text.Stopwatch;

/** How loads are shown to people: in W, or as a speed with its pace. */
record LoadScale(Target target, ResultOptions options) {
    boolean hasPace() {
        return target == Target.SPEED;
    }

    String title() {
        return hasPace()
                ? options.language().pick("Speed", "Geschwindigkeit")
                : options.language().pick("Power", "Leistung");
    }

    String unit() {
        return hasPace() ? speedUnit().symbol() : "W";
    }

    double shown(double load) {
        return hasPace() ? speedUnit().fromMetresPerSecond(load) : load;
    }

    /** As fine as a threshold is given. */
    String exact(double load) {
        return options.language().number(shown(load), hasPace() ? 2 : 1);
    }

    /** As fine as anybody can train. */
    String rough(double load) {
        return options.language().number(shown(load), hasPace() ? 1 : 0);
    }

    String paceUnit() {
        return options.mph() ? "min/mi" : "min/km";
    }

    String pace(double load) {
        return Stopwatch.show(3600 / shown(load));
    }

    private SpeedUnit speedUnit() {
        return options.mph() ? SpeedUnit.MILES_PER_HOUR : SpeedUnit.KM_PER_HOUR;
    }
}
