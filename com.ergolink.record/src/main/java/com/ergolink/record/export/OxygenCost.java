package com.ergolink.record.export;

import com.ergolink.api.Kind;
import com.ergolink.api.Subject;

/** The oxygen cost of the hardest whole minute, by the ACSM's equations for walking, running and cycling. */
final class OxygenCost {
    private static final int MINUTE = 60 * Exercise.FINE_RATE;
    private static final double FASTEST_WALK = 100;

    private final boolean onTreadmill;
    private final boolean hasGrade;

    /** The subject's, on a bike; NaN otherwise. */
    private final double kilograms;

    private final double[] lastMinute = new double[MINUTE];
    private long points;
    private double sum;
    private double peak = Double.NaN;
    private String equation = "";

    OxygenCost(Exercise exercise) {
        onTreadmill = exercise.isOn(Kind.TREADMILL);
        hasGrade = exercise.series().containsKey(Quantity.GRADE);
        Subject subject = exercise.survey().manifest().setup().subject();
        kilograms = exercise.isOn(Kind.BIKE) ? subject.weight().orElse(Double.NaN) : Double.NaN;
    }

    void add(Exercise.Point point) {
        double speed = point.get(Quantity.SPEED) * 60;
        double grade = hasGrade ? point.get(Quantity.GRADE) / 100 : 0;
        if (!onTreadmill) {
            add(7 + 10.8 * point.get(Quantity.POWER) / kilograms, "cycling: 7 + 10.8 W/kg");
        } else if (grade < 0 || speed <= 0) {
            add(Double.NaN, "");
        } else if (speed <= FASTEST_WALK) {
            add(3.5 + 0.1 * speed + 1.8 * speed * grade, "walking: 3.5 + 0.1 S + 1.8 S G (S in m/min, G a fraction)");
        } else {
            add(3.5 + 0.2 * speed + 0.9 * speed * grade, "running: 3.5 + 0.2 S + 0.9 S G (S in m/min, G a fraction)");
        }
    }

    private void add(double cost, String used) {
        if (Double.isNaN(cost)) {
            points = 0;
            sum = 0;
            return;
        }
        int place = (int) (points % MINUTE);
        sum += cost - (points >= MINUTE ? lastMinute[place] : 0);
        lastMinute[place] = cost;
        if (++points >= MINUTE && !(sum / MINUTE <= peak)) {
            peak = sum / MINUTE;
            equation = used;
        }
    }

    /** In ml/kg/min; NaN if no equation held for a whole minute. */
    double peak() {
        return peak;
    }

    String explanation() {
        return "The mean of the hardest minute, by the ACSM's equation for " + equation
                + ". It is what that load costs in a steady state, not a measured uptake.";
    }
}
