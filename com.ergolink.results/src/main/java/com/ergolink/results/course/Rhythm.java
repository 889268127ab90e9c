package com.ergolink.results.course;

import com.ergolink.api.results.Gap;
import com.ergolink.common.measure.Micros;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Tells from a track's rows whether a time without any is a gap.
 *
 * <p>A device that is polled or that streams gives the same channels again and again, changed or not, so a hole in its
 * rows is a gap. A device that sends only changes gives a few channels at a time and hardly ever repeats a value. Its
 * silence means that nothing changed, and only the recorded events can say otherwise.
 */
final class Rhythm {
    private static final long SHORTEST_HOLE = Micros.SECOND;

    /** Where rows differ in their channels, a quiet device may do no more than answer a sign of life now and then. */
    private static final long SHORTEST_HOLE_IN_MIXED_ROWS = 5 * Micros.SECOND / 2;

    private static final int MISSED_ROWS_IN_HOLE = 3;
    private static final int FEWEST_INTERVALS = 3;

    /** By channel, how many intervals between its readings needed each number of bits: enough for a rough median. */
    private final int[][] intervals;

    private final long[] lastRead;
    private final double[] lastValue;
    private final long[] rowsByWidth;
    private final List<Gap> holes = new ArrayList<>();
    private long rows;
    private long last;
    private long readings;
    private long repeats;

    Rhythm(int channels) {
        intervals = new int[channels][Long.SIZE];
        lastRead = new long[channels];
        lastValue = new double[channels];
        rowsByWidth = new long[channels + 1];
        Arrays.fill(lastRead, Long.MIN_VALUE);
    }

    void reading(int channel, long micros, double value) {
        if (lastRead[channel] != Long.MIN_VALUE && micros > lastRead[channel]) {
            intervals[channel][Long.SIZE - Long.numberOfLeadingZeros(micros - lastRead[channel])]++;
            readings++;
            repeats += Double.compare(value, lastValue[channel]) == 0 ? 1 : 0;
        }
        lastRead[channel] = micros;
        lastValue[channel] = value;
    }

    void row(long micros, int width) {
        if (rows > 0 && micros - last > SHORTEST_HOLE) {
            holes.add(new Gap(last, micros, ""));
        }
        last = rows == 0 ? micros : Math.max(last, micros);
        rowsByWidth[width]++;
        rows++;
    }

    /** The gaps up to the recording's end, in order. Each leaves the last value its usual time. */
    List<Gap> gaps(long end) {
        long interval = usualInterval();
        boolean uniform = Arrays.stream(rowsByWidth).skip(2).anyMatch(count -> count * 10 >= rows * 9)
                || Arrays.stream(lastRead)
                                .filter(time -> time != Long.MIN_VALUE)
                                .count()
                        == 1;
        boolean onlyChanges = !uniform && repeats * 10 < readings;
        if (onlyChanges || interval == Long.MAX_VALUE) {
            return List.of();
        }
        long longest = Math.max(uniform ? SHORTEST_HOLE : SHORTEST_HOLE_IN_MIXED_ROWS, MISSED_ROWS_IN_HOLE * interval);
        return Stream.concat(holes.stream(), Stream.of(new Gap(last, end + 1, "")))
                .filter(hole -> hole.to() - hole.from() > longest)
                .map(hole -> new Gap(hole.from() + interval, hole.to(), "no data arrived"))
                .toList();
    }

    /** The median interval of the channel that is read most often, to within a factor of 1.5. */
    private long usualInterval() {
        long shortest = Long.MAX_VALUE;
        for (int[] counts : intervals) {
            long total = Arrays.stream(counts).asLongStream().sum();
            if (total >= FEWEST_INTERVALS) {
                int bits = 0;
                for (long seen = 0; seen * 2 < total; seen += counts[bits]) {
                    bits++;
                }
                shortest = Math.min(shortest, (3L << bits) / 4);
            }
        }
        return shortest;
    }
}
