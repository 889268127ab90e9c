package com.ergolink.analysis.lactate;

import com.ergolink.api.Language;
import java.util.function.DoubleUnaryOperator;

/** What a method gives: a load, or the reason why there is none. */
sealed interface Threshold {
    /** A load, and the fitted lactate curve on which it was found. */
    record Found(double load, DoubleUnaryOperator curve) implements Threshold {
        /** NaN where scattered samples have drawn the curve below zero. */
        double lactate() {
            double lactate = curve.applyAsDouble(load);
            return lactate > 0 ? lactate : Double.NaN;
        }
    }

    record Missing(String english, String german) implements Threshold {
        String reason(Language language) {
            return language.pick(english, german);
        }
    }
}
