package com.ergolink.results.course;

import com.ergolink.common.measure.Micros;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Finds the readings of a pulse that no heart can have had: a jump that is taken back within seconds, as when a strap
 * slips or hears another. A jump that lasts is the new level. At either end of the recording nothing can take it back,
 * so there a level counts as a spike if it is brief and its neighbour is not.
 */
final class PulseSpikes {
    private static final double LOWEST = 20;
    private static final double HIGHEST = 250;
    private static final double JUMP = 25;
    private static final long LONGEST = 10 * Micros.SECOND;
    private static final long LONGEST_AT_AN_END = 4 * Micros.SECOND;

    /** From the first reading of each spike to the one after its last. */
    private final NavigableMap<Long, Long> spikes = new TreeMap<>();

    private long leftOut;
    private double level = Double.NaN;
    private long levelSince;
    private int levelReadings;
    private boolean firstLevel = true;
    private double jumped;
    private long jumpedAt;
    private int jumpReadings;

    /** Machines give 0 for no pulse. */
    static boolean isPossible(double beats) {
        return beats >= LOWEST && beats <= HIGHEST;
    }

    void add(long micros, double beats) {
        if (!isPossible(beats)) {
            leftOut += beats > 0 ? 1 : 0;
            return;
        }
        boolean lonePeak = jumpReadings == 1 && jumped > level && Math.abs(beats - level) <= JUMP;
        if (jumpReadings > 0 && micros - jumpedAt > LONGEST && !lonePeak) {
            acceptJump();
        }
        if (Double.isNaN(level)) {
            levelSince = micros;
        } else if (Math.abs(beats - level) > JUMP) {
            jumpedAt = jumpReadings++ == 0 ? micros : jumpedAt;
            jumped = beats;
            return;
        } else if (jumpReadings > 0) {
            leaveOut(jumpedAt, micros, jumpReadings);
            jumpReadings = 0;
        }
        level = beats;
        levelReadings++;
    }

    private void acceptJump() {
        if (firstLevel && jumpedAt - levelSince <= LONGEST_AT_AN_END) {
            leaveOut(levelSince, jumpedAt, levelReadings);
        }
        firstLevel = false;
        level = jumped;
        levelSince = jumpedAt;
        jumpReadings = 0;
    }

    void finish(long end) {
        if (jumpReadings == 0) {
            return;
        }
        if (end - jumpedAt > LONGEST_AT_AN_END) {
            acceptJump();
        } else if (jumpedAt - levelSince > LONGEST) {
            leaveOut(jumpedAt, Long.MAX_VALUE, jumpReadings);
        }
    }

    private void leaveOut(long from, long to, int readings) {
        spikes.put(from, to);
        leftOut += readings;
    }

    boolean covers(long micros) {
        Map.Entry<Long, Long> spike = spikes.floorEntry(micros);
        return spike != null && micros < spike.getValue();
    }

    long leftOut() {
        return leftOut;
    }
}
