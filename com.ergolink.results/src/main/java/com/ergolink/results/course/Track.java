package com.ergolink.results.course;

import com.ergolink.api.Channel;
import com.ergolink.api.record.Replay;
import com.ergolink.api.results.Gap;
import com.ergolink.common.measure.Tally;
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
    private final String device;
    private final List<Channel> channels;
    private final int pulseChannel;
    private final PulseSpikes spikes = new PulseSpikes();
    private final String source;
    private final int beatChannel;
    private final boolean[] read;
    private final List<Tally> tallies;
    private final Rhythm rhythm;
    private List<Gap> gaps = List.of();

    Track(int number, String device, List<Channel> channels, String source) {
        this.channels = channels;
        pulseChannel = indexOf(channels, Channel.HEART_RATE);
        this.number = number;
        this.device = device;
        this.source = source;
        beatChannel = indexOf(channels, Channel.RR_INTERVAL);
        read = new boolean[channels.size()];
        tallies = Stream.generate(Tally::new).limit(read.length).toList();
        rhythm = new Rhythm(read.length);
    }

    /** Where a channel is among these, or -1. */
    static int indexOf(List<Channel> channels, Channel channel) {
        return channels.stream().map(Channel::name).toList().indexOf(channel.name());
    }

    void add(Replay.Row row) {
        if (pulseChannel >= 0 && row.has(pulseChannel)) {
            spikes.add(row.micros(), row.value(pulseChannel));
        }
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
    void finish(List<Gap> outages, long end) {
        spikes.finish(end);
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

    String device() {
        return device;
    }

    List<Channel> channels() {
        return channels;
    }

    PulseSpikes spikes() {
        return spikes;
    }

    String source() {
        return source;
    }

    String name() {
        return source.isEmpty() ? device : device + "." + source;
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
    List<TrackSeries> series() {
        return IntStream.range(0, read.length)
                .filter(channel -> read[channel])
                .mapToObj(channel -> new TrackSeries(this, channel, tallies.get(channel)))
                .toList();
    }

    /** The channel, if it ever had a valid value. */
    Optional<TrackSeries> valid(Channel channel) {
        return series().stream()
                .filter(series -> series.channel().name().equals(channel.name()) && series.count() > 0)
                .findFirst();
    }
}
