package com.ergolink.analysis.oxygen;

import com.ergolink.api.Channel;
import com.ergolink.api.Kind;
import com.ergolink.api.Language;
import com.ergolink.api.Subject;
import com.ergolink.api.results.TimeCourse;
import java.io.IOException;
import java.util.Optional;

/** The oxygen cost of the hardest whole minute, by the ACSM's equations for walking, running and cycling. */
final class OxygenCost {
    private static final int RATE = 2;
    private static final int MINUTE = 60 * RATE;

    /** In m/min. */
    private static final double FASTEST_WALK = 100;

    private enum Formula {
        WALKING(
                "walking: 3.5 + 0.1 S + 1.8 S G (S in m/min, G a fraction)",
                "Gehen: 3,5 + 0,1 S + 1,8 S G (S in m/min, G als Anteil)"),
        RUNNING(
                "running: 3.5 + 0.2 S + 0.9 S G (S in m/min, G a fraction)",
                "Laufen: 3,5 + 0,2 S + 0,9 S G (S in m/min, G als Anteil)"),
        CYCLING("cycling: 7 + 10.8 W/kg", "Radfahren: 7 + 10,8 W/kg");

        private final String english;
        private final String german;

        Formula(String english, String german) {
            this.english = english;
            this.german = german;
        }
    }

    private final double[] lastMinute = new double[MINUTE];
    private long ticks;
    private double sum;
    private double peak = Double.NaN;
    private Formula formula = Formula.CYCLING;

    private OxygenCost() {}

    static OxygenCost of(TimeCourse course, Subject subject) throws IOException {
        OxygenCost cost = new OxygenCost();
        if (course.kind().equals(Optional.of(Kind.TREADMILL))) {
            boolean hasGrade = course.subjectSeries().containsKey(Channel.GRADE);
            course.playSubject(
                    RATE,
                    tick -> cost.onBelt(
                            underLoad(tick, Channel.SPEED) * 60, hasGrade ? tick.value(Channel.GRADE) / 100 : 0));
        } else if (course.kind().equals(Optional.of(Kind.BIKE))
                && subject.weight().isPresent()) {
            double kilograms = subject.weight().getAsDouble();
            course.playSubject(
                    RATE, tick -> cost.add(7 + 10.8 * underLoad(tick, Channel.POWER) / kilograms, Formula.CYCLING));
        }
        return cost;
    }

    private static double underLoad(TimeCourse.Tick tick, Channel channel) {
        return tick.step().isPresent() && !tick.isPaused() ? tick.value(channel) : Double.NaN;
    }

    private void onBelt(double speed, double grade) {
        if (grade < 0 || speed <= 0) {
            add(Double.NaN, Formula.WALKING);
        } else if (speed <= FASTEST_WALK) {
            add(3.5 + 0.1 * speed + 1.8 * speed * grade, Formula.WALKING);
        } else {
            add(3.5 + 0.2 * speed + 0.9 * speed * grade, Formula.RUNNING);
        }
    }

    private void add(double cost, Formula used) {
        if (Double.isNaN(cost)) {
            ticks = 0;
            sum = 0;
            return;
        }
        int place = (int) (ticks % MINUTE);
        sum += cost - (ticks >= MINUTE ? lastMinute[place] : 0);
        lastMinute[place] = cost;
        if (++ticks >= MINUTE && !(sum / MINUTE <= peak)) {
            peak = sum / MINUTE;
            formula = used;
        }
    }

    /** In ml/kg/min; NaN if no equation held for a whole minute. */
    double peak() {
        return peak;
    }

    String explanation(Language language) {
        return language.pick(
                "The mean of the hardest minute, by the ACSM's equation for " + formula.english
                        + ". It is what that load costs in a steady state, not a measured uptake.",
                "Das Mittel der schwersten Minute, nach der ACSM-Gleichung für " + formula.german
                        + ". Das ist der Bedarf dieser Belastung im Gleichgewicht, keine gemessene Aufnahme.");
    }
}
