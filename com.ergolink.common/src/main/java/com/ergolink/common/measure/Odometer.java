package com.ergolink.common.measure;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The distance covered, from a machine's counter, whatever that stood at in the beginning.
 *
 * <p>A step that the speed allows is counted as it is. Any other is bridged by what the speed says, and the reading
 * before it is remembered. After a reset or a wrap-around the counter goes on from its new value. After a dip or a
 * spike it comes back to a remembered one, and the count goes on from there as if nothing had happened.
 */
public final class Odometer {
    /** In m/s, where the machine does not tell its speed. */
    private static final double FASTEST = 35;

    private static final double SLACK_METRES = 10;
    private static final int MOST_REMEMBERED = 8;

    /** Where counters start again, in metres: at 16 bits of dm, m or 10 m, or at so many digits. */
    private static final double[] WRAPS = {1_000, 6_553.6, 10_000, 65_536, 100_000, 655_360, 1_000_000};

    private record Reading(double seconds, double count, double total) {}

    private final Deque<Reading> beforeJumps = new ArrayDeque<>();
    private @Nullable Reading lastChange;
    private double lastSeconds;
    private double lastSpeed = Double.NaN;
    private double metres;

    /** What the speed says of the time since the counter last changed; NaN if it was not known all along. */
    private double expected;

    /**
     * Takes a reading, and passes over one that is not finite.
     *
     * @param seconds on any clock
     * @param speed in m/s; NaN if it is not known
     * @return the {@link #metres}
     */
    public double add(double seconds, double count, double speed) {
        if (!Double.isFinite(count)) {
            return metres;
        }
        Reading last = lastChange;
        expected += Math.max(lastSpeed, Math.abs(speed)) * Math.max(0, seconds - lastSeconds);
        lastSeconds = seconds;
        lastSpeed = Math.abs(speed);
        if (last == null || count != last.count()) {
            double total = last == null ? 0 : total(last, seconds, count);
            lastChange = new Reading(seconds, count, total);
            metres = Math.max(metres, total);
            expected = 0;
        }
        return metres;
    }

    /** Since the first reading. It never falls. */
    public double metres() {
        return metres;
    }

    private double total(Reading last, double seconds, double count) {
        double step = count - last.count();
        double elapsed = Math.max(0, seconds - last.seconds());
        double likely = Double.isNaN(expected) ? 0 : expected;
        for (Reading before : beforeJumps) {
            double total = before.total() + count - before.count();
            if (count >= before.count()
                    && count - before.count() <= SLACK_METRES + FASTEST * (seconds - before.seconds())
                    && Math.abs(total - last.total() - likely) < Math.abs(step - likely)) {
                beforeJumps.clear();
                return total;
            }
        }
        double reach = SLACK_METRES + (Double.isNaN(expected) ? FASTEST * elapsed : 2 * expected + 3 * elapsed);
        if (step > 0 && step <= reach) {
            return last.total() + step;
        }
        beforeJumps.addLast(last);
        if (beforeJumps.size() > MOST_REMEMBERED) {
            beforeJumps.removeFirst();
        }
        return last.total() + bridge(last.count(), count, reach);
    }

    private double bridge(double from, double to, double reach) {
        if (!Double.isNaN(expected)) {
            return expected;
        }
        if (to > from || to > reach || to < 0) {
            return 0;
        }
        return Arrays.stream(WRAPS)
                .filter(wrap -> wrap >= from && wrap - from + to <= reach)
                .map(wrap -> wrap - from + to)
                .findFirst()
                .orElse(to);
    }
}
