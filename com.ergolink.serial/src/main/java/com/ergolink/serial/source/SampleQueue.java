package com.ergolink.serial.source;

import com.ergolink.api.LabClock;
import com.ergolink.api.driver.Observer;
import com.ergolink.api.scheme.Receiver;
import com.ergolink.api.scheme.SampleSink;
import com.ergolink.serial.core.Failures;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Carries a source's reports from its own threads to the port's, which it wakes with a byte that means nothing. */
final class SampleQueue implements SampleSink {
    private static final int CAPACITY = 20_000;
    private static final Duration OLDEST = Duration.ofMinutes(1);
    private static final Duration FURTHEST_AHEAD = Duration.ofSeconds(1);

    private final LabClock clock;
    private final Receiver port;
    private List<Consumer<Observer>> reports = new ArrayList<>();
    private int dropped;
    private Instant latest = Instant.MIN;
    private boolean toldOfTimes;
    private boolean toldOfDrops;

    SampleQueue(LabClock clock, Receiver port) {
        this.clock = clock;
        this.port = port;
    }

    @Override
    public Instant now() {
        return clock.now();
    }

    @Override
    public synchronized void sample(Instant time, Map<String, Double> values) {
        Map<String, Double> copy = new LinkedHashMap<>();
        values.forEach((name, value) -> copy.put(name, Objects.requireNonNullElse(value, Double.NaN)));
        Instant believed = believable(time);
        Instant stamp = believed.isAfter(latest) ? believed : latest;
        latest = stamp;
        add(observer -> observer.sample(stamp, copy));
    }

    private Instant believable(Instant time) {
        Instant now = clock.now();
        if (time.isAfter(now.minus(OLDEST)) && time.isBefore(now.plus(FURTHEST_AHEAD))) {
            return time;
        }
        if (!toldOfTimes) {
            toldOfTimes = true;
            error("its time stamps are far from the present, so its readings get the time at which they arrive");
        }
        return now;
    }

    @Override
    public void error(String message) {
        String line = Failures.oneLine(message);
        add(observer -> observer.error(line));
    }

    private synchronized void add(Consumer<Observer> report) {
        if (reports.size() == CAPACITY) {
            dropped++;
            return;
        }
        reports.add(report);
        if (reports.size() == 1) {
            port.received(new byte[1]);
        }
    }

    @Override
    public void ended(String reason) {
        port.ended(reason);
    }

    void drainTo(Observer observer) {
        List<Consumer<Observer>> due;
        int lost;
        synchronized (this) {
            due = reports;
            lost = dropped;
            reports = new ArrayList<>();
            dropped = 0;
        }
        due.forEach(report -> report.accept(observer));
        for (int i = 0; i < lost; i++) {
            observer.skipped();
        }
        if (lost > 0 && !toldOfDrops) {
            toldOfDrops = true;
            observer.error("it sends faster than its readings can be taken in, so some are left out");
        }
    }
}
