package com.ergolink.sim.device;

import java.util.Random;

/** A pulse that follows the share of the subject's VO2max that the load takes, with a lag. */
public final class Heart {
    private static final double AT_REST = 65;
    private static final double AT_MOST = 195;
    private static final double RESTING_OXYGEN = 3.5;
    private static final double LAG_SECONDS = 30;
    private static final int JITTER_MILLIS = 12;

    private final Options options;
    private final Random random;
    private final double fitness;
    private double rate = AT_REST;

    Heart(Options options) {
        this.options = options;
        random = new Random(options.number(Option.SEED));
        fitness = options.number(Option.FITNESS);
    }

    void run(double seconds, double oxygenCost) {
        double effort = Math.min(1, (oxygenCost - RESTING_OXYGEN) / (fitness - RESTING_OXYGEN));
        rate += (AT_REST + (AT_MOST - AT_REST) * effort - rate) * (1 - Math.exp(-seconds / LAG_SECONDS));
    }

    /** As the machine shows it: 0 without a signal. */
    public int shown() {
        return switch (options.text(Option.PULSE)) {
            case "on" -> (int) Math.round(rate);
            case "off" -> 0;
            default -> options.number(Option.PULSE);
        };
    }

    /** The time to the next beat, in milliseconds. */
    public int nextInterval() {
        double beats = shown() == 0 ? rate : shown();
        return (int) Math.round(60_000 / beats) + random.nextInt(-JITTER_MILLIS, JITTER_MILLIS + 1);
    }
}
