package com.ergolink.cli;

import com.ergolink.api.Channel;
import com.ergolink.api.Device;
import com.ergolink.api.Lab;
import com.ergolink.api.Message;
import com.ergolink.api.Sample;
import com.ergolink.api.State;
import com.ergolink.api.Subscriber;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** The latest value of every channel, for the screen. Those of a silent or detached device are marked as stale. */
final class Readings implements Subscriber {
    private static final int WIDTH = 79;
    private static final int MOST_SOURCES = 16;

    /** What an operator looks at during a test. */
    private static final Set<Channel> VITAL =
            Set.of(Channel.SPEED, Channel.GRADE, Channel.POWER, Channel.CADENCE, Channel.HEART_RATE, Channel.RANGE);

    private final Lab lab;
    private final Units units;
    private final Map<String, Map<String, Map<String, Double>>> byDeviceAndSource = new HashMap<>();

    private Readings(Lab lab, Units units) {
        this.lab = lab;
        this.units = units;
    }

    static Readings follow(Invocation invocation) {
        Readings readings = new Readings(invocation.service(Lab.class), invocation.units());
        invocation.keep(readings.lab.subscribe(readings));
        return readings;
    }

    @Override
    public synchronized void accept(Message message) {
        if (message instanceof Sample sample) {
            var sources = byDeviceAndSource.computeIfAbsent(sample.device(), device -> new TreeMap<>());
            String source = sample.source().orElse("");
            if (sources.size() < MOST_SOURCES || sources.containsKey(source)) {
                sources.computeIfAbsent(source, name -> new HashMap<>()).putAll(sample.values());
            }
        }
    }

    /** Every channel, in lines that fit a narrow window. */
    List<String> all() {
        return lines(channel -> true, WIDTH);
    }

    /** Every channel, with one line for each device. */
    List<String> allUnbroken() {
        return lines(channel -> true, Integer.MAX_VALUE);
    }

    List<String> vital() {
        return lines(VITAL::contains, Integer.MAX_VALUE);
    }

    private synchronized List<String> lines(Predicate<Channel> wanted, int width) {
        List<String> lines = new ArrayList<>();
        for (Device device : lab.devices()) {
            State state = device.status().state();
            String stale = state == State.SILENT || state == State.DETACHED ? " (stale: " + state.word() + ")" : "";
            byDeviceAndSource.getOrDefault(device.id(), Map.of()).forEach((source, values) -> {
                List<String> cells = device.info().capabilities().channels().stream()
                        .filter(channel -> wanted.test(channel) && values.containsKey(channel.name()))
                        .map(channel -> channel.name() + " "
                                + units.show(channel, values.getOrDefault(channel.name(), Double.NaN)))
                        .toList();
                if (!cells.isEmpty()) {
                    lines.addAll(wrap((device.id() + " " + source).strip() + stale + ":", cells, width));
                }
            });
        }
        return lines;
    }

    private static List<String> wrap(String title, List<String> cells, int width) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder(title);
        for (String cell : cells) {
            if (line.length() + 2 + cell.length() > width) {
                lines.add(line.toString());
                line = new StringBuilder("  ");
            }
            line.append("  ").append(cell);
        }
        lines.add(line.toString());
        return lines;
    }
}
