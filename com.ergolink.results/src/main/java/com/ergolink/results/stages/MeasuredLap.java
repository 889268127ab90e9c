package com.ergolink.results.stages;

import com.ergolink.api.Channel;
import com.ergolink.api.Kind;
import com.ergolink.api.results.Lap;
import com.ergolink.api.results.RecordedStep;
import com.ergolink.api.results.Series;
import com.ergolink.common.measure.Tally;
import com.ergolink.results.course.RecordedCourse;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The sums of one step, or of several. */
final class MeasuredLap implements Lap {
    private final RecordedStep step;
    private final Map<String, Tally> tallies = new HashMap<>();

    double seconds;
    double distance;
    double ascent;
    double work;

    /** The mean pulse of its last 30 s. */
    double closingPulse = Double.NaN;

    /** What the machine does not measure starts as NaN, and stays so. */
    MeasuredLap(RecordedStep step, RecordedCourse course) {
        this.step = step;
        Map<Channel, Series> series = course.subjectSeries();
        distance = course.hasDistance() ? 0 : Double.NaN;
        ascent = series.containsKey(Channel.GRADE) && !course.kind().equals(Optional.of(Kind.BIKE))
                ? distance
                : Double.NaN;
        work = series.containsKey(Channel.POWER) ? 0 : Double.NaN;
    }

    void add(MeasuredLap other) {
        seconds += other.seconds;
        distance += other.distance;
        ascent += other.ascent;
        work += other.work;
        other.tallies.forEach((name, tally) -> tally(name).add(tally));
    }

    Tally tally(String channel) {
        return tallies.computeIfAbsent(channel, unseen -> new Tally());
    }

    @Override
    public RecordedStep step() {
        return step;
    }

    @Override
    public double seconds() {
        return seconds;
    }

    @Override
    public double distance() {
        return distance;
    }

    @Override
    public double ascent() {
        return ascent;
    }

    @Override
    public double work() {
        return work;
    }

    @Override
    public double mean(Channel channel) {
        return tallies.getOrDefault(channel.name(), new Tally()).mean();
    }

    @Override
    public double peak(Channel channel) {
        return tallies.getOrDefault(channel.name(), new Tally()).max();
    }
}
