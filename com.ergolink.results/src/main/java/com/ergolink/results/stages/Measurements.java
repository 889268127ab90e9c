package com.ergolink.results.stages;

import com.ergolink.api.Channel;
import com.ergolink.api.results.Gap;
import com.ergolink.api.results.Lap;
import com.ergolink.api.results.RecordedStep;
import com.ergolink.api.results.TimeCourse;
import com.ergolink.common.measure.Micros;
import com.ergolink.common.measure.Tally;
import com.ergolink.results.course.RecordedCourse;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one pass over a test's time course gives: the sums of each step, and the pulse at rest and in recovery. */
public final class Measurements {
    private static final int RATE = 10;
    private static final long TICK = Micros.SECOND / RATE;
    private static final long CLOSING = 30 * Micros.SECOND;
    private static final long MOMENT = 5 * Micros.SECOND;
    private static final long LONGEST_RECOVERY = 3 * 3600 * Micros.SECOND;

    private final RecordedCourse course;
    private final List<Channel> channels;
    private final List<MeasuredLap> laps = new ArrayList<>();
    private final MeasuredLap total;
    private final long restEnd;
    private final long effortEnd;
    private final Tally restPulse = new Tally();
    private final Tally pulse = new Tally();

    /** A value for each tick from {@code latePulseFrom}, which is a moment before the effort ends. */
    private final List<Double> latePulse = new ArrayList<>();

    private final Deque<Double> closingPulse = new ArrayDeque<>();
    private long latePulseFrom;
    private int current;
    private @Nullable MeasuredLap previous;
    private double distance;
    private double grade;

    public Measurements(RecordedCourse course) throws IOException {
        this.course = course;
        channels = List.copyOf(course.subjectSeries().keySet());
        List<RecordedStep> steps = course.steps().isEmpty() ? List.of(span(0, course.end())) : course.steps();
        Queue<Gap> pauses = new ArrayDeque<>(course.pauses());
        for (RecordedStep step : steps) {
            MeasuredLap lap = new MeasuredLap(step, course);
            long micros = step.to() - step.from();
            while (!pauses.isEmpty() && pauses.element().from() < step.to()) {
                Gap pause = pauses.remove();
                micros -= pause.to() - pause.from();
            }
            lap.seconds = Micros.seconds(Math.max(0, micros));
            laps.add(lap);
        }
        restEnd = stageSteps().mapToLong(RecordedStep::from).min().orElse(course.end() + 1);
        effortEnd = stageSteps()
                .filter(step -> !step.coolDown())
                .mapToLong(RecordedStep::to)
                .max()
                .orElse(loadEnd());
        course.playSubject(RATE, this::add);
        closeLap();
        total = new MeasuredLap(
                span(steps.get(0).from(), steps.get(steps.size() - 1).to()), course);
        (course.isTest() ? stageLaps() : laps).forEach(total::add);
    }

    private static RecordedStep span(long from, long to) {
        return new RecordedStep(0, 0, "", from, to, false, false, Map.of());
    }

    private Stream<RecordedStep> stageSteps() {
        return course.steps().stream().filter(step -> !step.pause());
    }

    private void add(TimeCourse.Tick tick) {
        long micros = tick.micros();
        addPulse(micros, tick.value(Channel.HEART_RATE));
        while (current + 1 < laps.size() && laps.get(current + 1).step().from() <= micros) {
            closeLap();
            current++;
        }
        MeasuredLap lap = laps.get(current);
        boolean within = lap.step().from() <= micros && micros <= lap.step().to() && !tick.isPastEnd();
        // The way covered since the tick before belongs to that one's lap, and was covered at its grade.
        if (!Double.isNaN(tick.distance())) {
            MeasuredLap covering = previous == null ? lap : previous;
            covering.distance += tick.distance() - distance;
            covering.ascent += grade > 0 ? (tick.distance() - distance) * grade / 100 : 0;
            distance = tick.distance();
        }
        grade = Double.isNaN(tick.value(Channel.GRADE)) ? grade : tick.value(Channel.GRADE);
        previous = lap;
        if (within && !tick.isPaused()) {
            addReadings(tick, lap);
        }
    }

    private void addReadings(TimeCourse.Tick tick, MeasuredLap lap) {
        for (Channel channel : channels) {
            lap.tally(channel.name()).add(tick.value(channel));
        }
        double watts = tick.value(Channel.POWER);
        if (!Double.isNaN(watts)) {
            lap.work += watts * Micros.seconds(Math.min(TICK, lap.step().to() - tick.micros())) / 1000;
        }
        closingPulse.addLast(tick.value(Channel.HEART_RATE));
        if (closingPulse.size() > CLOSING / TICK) {
            closingPulse.removeFirst();
        }
    }

    private void closeLap() {
        laps.get(current).closingPulse = mean(closingPulse);
        closingPulse.clear();
    }

    private void addPulse(long micros, double beats) {
        if (micros >= restEnd || !course.isTest()) {
            pulse.add(beats);
        }
        if (micros < restEnd && micros >= restEnd - CLOSING) {
            restPulse.add(beats);
        }
        if (micros >= effortEnd - MOMENT && micros <= Math.min(course.end(), effortEnd + LONGEST_RECOVERY)) {
            latePulseFrom = latePulse.isEmpty() ? micros : latePulseFrom;
            latePulse.add(beats);
        }
    }

    private static double mean(Collection<Double> values) {
        Tally tally = new Tally();
        values.forEach(tally::add);
        return tally.mean();
    }

    /** The mean of the 5 s around a moment; of fewer, where the recording ends sooner. */
    private double pulseAround(long micros) {
        if (micros > course.end() + Micros.SECOND) {
            return Double.NaN;
        }
        long middle = Math.min(micros, course.end());
        long half = Math.max(TICK, Math.min(MOMENT / 2, course.end() - middle));
        return latePulseWithin(middle - half, middle + half);
    }

    private double latePulseWithin(long from, long to) {
        int first = (int) Math.min(latePulse.size(), Math.max(0, (from - latePulseFrom + TICK - 1) / TICK));
        int last = (int) Math.min(latePulse.size(), Math.max(first, (to - latePulseFrom) / TICK + 1));
        return mean(latePulse.subList(first, last));
    }

    public List<Lap> laps() {
        return Collections.unmodifiableList(laps);
    }

    List<MeasuredLap> stageLaps() {
        return laps.stream()
                .filter(lap -> !lap.step().pause() && lap.step().stage() > 0)
                .toList();
    }

    public Lap total() {
        return total;
    }

    /** From the first load on. */
    double peakPulse() {
        return pulse.max();
    }

    /** Of the last 30 s before the first load. */
    double restPulse() {
        return restPulse.mean();
    }

    /** When the first stage began; just after the end, if none has. */
    long restEnd() {
        return restEnd;
    }

    /** When the last stage ended. Recovery counts from here. */
    long loadEnd() {
        return stageSteps().mapToLong(RecordedStep::to).max().orElse(course.end());
    }

    double pulseInRecovery(int seconds) {
        return course.steps().isEmpty() ? Double.NaN : pulseAround(loadEnd() + seconds * Micros.SECOND);
    }

    /** Whether a cool-down followed the effort. */
    boolean cooledDown() {
        return effortEnd < loadEnd();
    }

    double pulseAtEffortsEnd() {
        return latePulseWithin(effortEnd - MOMENT / 2, effortEnd);
    }

    double pulseAMinuteLater() {
        return course.steps().isEmpty() ? Double.NaN : pulseAround(effortEnd + 60 * Micros.SECOND);
    }
}
