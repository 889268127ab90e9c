package com.ergolink.record.export;

import com.ergolink.api.Channel;
import com.ergolink.common.measure.Tally;
import com.ergolink.record.format.RecordedDevice;
import com.ergolink.record.read.Row;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows of one device, or of one source that it measures, as the first pass found them. */
final class Track {
    private final int number;
    private final RecordedDevice device;
    private final String source;
    private final int beatChannel;
    private final boolean[] read;
    private final List<Tally> tallies;
    private final Rhythm rhythm;
    private List<Gap> gaps = List.of();

    Track(int number, RecordedDevice device, String source) {
        this.number = number;
        this.device = device;
        this.source = source;
        beatChannel = device.indexOf(Channel.RR_INTERVAL.name());
        read = new boolean[device.channels().size()];
        tallies = Stream.generate(Tally::new).limit(read.length).toList();
        rhythm = new Rhythm(read.length);
    }

    void add(Row row) {
        int width = 0;
        for (int channel = 0; channel < read.length; channel++) {
            if (row.has(channel)) {
                read[channel] = true;
                tallies.get(channel).add(row.value(channel));
                rhythm.reading(channel, row.micros(), row.value(channel));
                width++;
            }
        }
        rhythm.row(row.micros(), width);
    }

    /** Joins the holes in its rows with the times for which events say that the device was away. */
    void findGaps(List<Gap> outages, long end) {
        List<Gap> all = new ArrayList<>(outages);
        all.addAll(rhythm.gaps(end));
        all.sort(Comparator.comparingLong(Gap::from));
        Set<Gap> explained = new HashSet<>(outages);
        Deque<Gap> joined = new ArrayDeque<>();
        for (Gap gap : all) {
            if (joined.isEmpty() || joined.getLast().to() <= gap.from()) {
                joined.add(gap);
            } else {
                Gap earlier = joined.removeLast();
                String reason = explained.contains(gap) ? gap.reason() : earlier.reason();
                joined.add(new Gap(earlier.from(), Math.max(earlier.to(), gap.to()), reason));
            }
        }
        gaps = List.copyOf(joined);
    }

    /** From 0, in the order in which the tracks began. */
    int number() {
        return number;
    }

    RecordedDevice device() {
        return device;
    }

    String source() {
        return source;
    }

    String name() {
        return source.isEmpty() ? device.id() : device.id() + "." + source;
    }

    /** In order, and apart from each other. */
    List<Gap> gaps() {
        return gaps;
    }

    /** Where the beat-to-beat intervals are among the channels, or -1. */
    int beatChannel() {
        return beatChannel;
    }

    /** The channels that were read at all. */
    List<Series> series() {
        return IntStream.range(0, read.length)
                .filter(channel -> read[channel])
                .mapToObj(channel -> new Series(this, channel, tallies.get(channel)))
                .toList();
    }

    /** The channel, if it ever had a valid value. */
    Optional<Series> valid(Channel channel) {
        return series().stream()
                .filter(series -> series.channel().name().equals(channel.name())
                        && series.tally().count() > 0)
                .findFirst();
    }
}
