package com.ergolink.benchmarks;

import com.ergolink.api.Channel;
import com.ergolink.api.Event;
import com.ergolink.api.Kind;
import com.ergolink.api.record.Format;
import com.ergolink.api.record.Setup;
import com.ergolink.testkit.RecordingDraft;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/**
 * Times {@code ergolink export}, start included, in a heap of 128 MB: four devices at 10 Hz, for 24 hours and for a
 * tenth of that.
 */
final class ExportBenchmark {
    private static final int RATE = 10;
    private static final int DAY_SECONDS = 24 * 3600;
    private static final int STAGE_SECONDS = 180;

    /** Ten times the length may take ten times as long, and a fifth more for the noise of a shared machine. */
    private static final double HIGHEST_RATIO = 12;

    private record Source(String id, Kind kind, List<Channel> channels) {}

    private static final List<Source> SOURCES = List.of(
            new Source(
                    "treadmill-1",
                    Kind.TREADMILL,
                    List.of(Channel.SPEED, Channel.GRADE, Channel.HEART_RATE, Channel.DISTANCE, Channel.ELAPSED)),
            new Source(
                    "bike-1",
                    Kind.BIKE,
                    List.of(Channel.POWER, Channel.CADENCE, Channel.TORQUE, Channel.HEART_RATE, Channel.ENERGY)),
            new Source("ladder-1", Kind.LADDER, List.of(Channel.SPEED, Channel.HEIGHT, Channel.HEART_RATE)),
            new Source("radar-1", Kind.RADAR, List.of(Channel.RANGE, Channel.RANGE_RATE)));

    private static final Set<Channel> COUNTERS =
            Set.of(Channel.DISTANCE, Channel.ELAPSED, Channel.ENERGY, Channel.HEIGHT);

    private record Timing(double seconds, long bytes, boolean succeeded) {}

    private ExportBenchmark() {}

    static void run(Rig rig) throws IOException, InterruptedException {
        Path script = Rig.DISTRIBUTION.resolve("bin/ergolink");
        Path shorter = record(rig.folder.resolve("tenth"), DAY_SECONDS / 10);
        Path longer = record(rig.folder.resolve("day"), DAY_SECONDS);
        for (Format format : Format.values()) {
            Timing tenth = export(script, shorter, format);
            Timing day = export(script, longer, format);
            Table.row(
                    "export of 24 h, four devices at 10 Hz, to " + format.word(),
                    show(day),
                    "2.4 h: " + show(tenth),
                    Table.text("a 128 MB heap; at most %.0f times as long", HIGHEST_RATIO),
                    tenth.succeeded() && day.succeeded() && day.seconds() <= HIGHEST_RATIO * tenth.seconds());
        }
    }

    private static String show(Timing timing) {
        return timing.succeeded()
                ? String.format(Locale.ROOT, "%.1f s for %.1f MB", timing.seconds(), timing.bytes() / 1e6)
                : "failed";
    }

    private static Timing export(Path script, Path folder, Format format) throws IOException, InterruptedException {
        Path file = folder.resolveSibling("export." + format.word());
        ProcessBuilder command = new ProcessBuilder(
                        script.toString(),
                        "export",
                        folder.toString(),
                        "--rate",
                        Integer.toString(RATE),
                        "--to",
                        file.toString(),
                        "--json")
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        command.environment().put("ERGOLINK_JAVA_OPTS", "-Xmx128m");
        long began = System.nanoTime();
        boolean succeeded = command.start().waitFor() == 0;
        Timing timing = new Timing((System.nanoTime() - began) / 1e9, succeeded ? Files.size(file) : 0, succeeded);
        Files.deleteIfExists(file);
        return timing;
    }

    /** Writes made-up readings of a step test. */
    static Path record(Path folder, int seconds) {
        String machine = SOURCES.get(0).id();
        RecordingDraft draft = new RecordingDraft(folder);
        SOURCES.forEach(source ->
                draft.attach(source.id(), source.kind(), source.channels().toArray(Channel[]::new)));
        Random random = new Random(1);
        for (int tick = 0; tick < seconds * RATE; tick++) {
            double time = tick / (double) RATE;
            if (tick % (STAGE_SECONDS * RATE) == 0) {
                int stage = tick / (STAGE_SECONDS * RATE) + 1;
                double speed = 2 + stage % 20 / 5.0;
                draft.at(time).event(Event.STEP, machine, Map.of("stage", stage, "speed", List.of(speed, speed)));
            }
            for (Source source : SOURCES) {
                draft.at(time + random.nextDouble() / 200).sample(source.id(), values(source, tick, random));
            }
        }
        return draft.at(seconds).finish(Setup.NONE.withMachine(machine), Map.of("completed", true));
    }

    private static Map<String, Double> values(Source source, int tick, Random random) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (Channel channel : source.channels()) {
            double level = channel.equals(Channel.HEART_RATE) || channel.equals(Channel.POWER) ? 120 : 3;
            double value = COUNTERS.contains(channel) ? tick * 0.3 : level * (1 + random.nextDouble() / 5);
            values.put(channel.name(), Math.round(value * 100) / 100.0);
        }
        return values;
    }
}
