package com.ergolink.benchmarks;

import com.ergolink.api.Channel;
import com.ergolink.api.Event;
import com.ergolink.api.Kind;
import com.ergolink.api.Sample;
import com.ergolink.api.record.Format;
import com.ergolink.api.record.Setup;
import com.ergolink.record.format.Manifest;
import com.ergolink.record.write.AppendFile;
import com.ergolink.record.write.FolderWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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
    private static final Instant START = Instant.parse("2030-01-01T00:00:00Z");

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

    /** Writes made-up readings through the recorder's own writer. */
    private static Path record(Path folder, int seconds) throws IOException {
        String machine = SOURCES.get(0).id();
        Manifest opening = new Manifest("0.0", START, Setup.NONE.withMachine(machine), List.of(), Optional.empty());
        FolderWriter writer = FolderWriter.create(Files.createDirectory(folder), opening, AppendFile.Disk.REAL);
        SOURCES.forEach(source -> writer.accept(attached(source)));
        Random random = new Random(1);
        for (int tick = 0; tick < seconds * RATE; tick++) {
            Instant time = START.plusMillis(tick * 1000L / RATE);
            if (tick % (STAGE_SECONDS * RATE) == 0) {
                writer.accept(Event.of(Event.STEP, machine, time, Map.of("stage", tick / (STAGE_SECONDS * RATE) + 1)));
                writer.flush();
            }
            for (Source source : SOURCES) {
                writer.accept(sample(source, time.plusNanos(random.nextInt(5_000_000)), tick, random));
            }
        }
        writer.finish(START.plusSeconds(seconds), Map.of("completed", true));
        if (writer.failure().isPresent()) {
            throw new IOException(writer.failure().get());
        }
        return folder;
    }

    private static Event attached(Source source) {
        Map<String, String> units = new LinkedHashMap<>();
        source.channels().forEach(channel -> units.put(channel.name(), channel.unit()));
        return Event.of(
                Event.ATTACHED, source.id(), START, Map.of("kind", source.kind().name(), "channels", units));
    }

    private static Sample sample(Source source, Instant time, int tick, Random random) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (Channel channel : source.channels()) {
            double level = channel.equals(Channel.HEART_RATE) || channel.equals(Channel.POWER) ? 120 : 3;
            double value = COUNTERS.contains(channel) ? tick * 0.3 : level * (1 + random.nextDouble() / 5);
            values.put(channel.name(), Math.round(value * 100) / 100.0);
        }
        return new Sample(source.id(), time, values, Optional.empty());
    }
}
