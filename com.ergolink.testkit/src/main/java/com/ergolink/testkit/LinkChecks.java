package com.ergolink.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.Channel;
import com.ergolink.api.Device;
import com.ergolink.api.Event;
import com.ergolink.api.Sample;
import com.ergolink.api.sim.Journal;
import com.ergolink.api.sim.Model;
import com.ergolink.api.sim.SimulatedMachine;
import com.ergolink.api.sim.Simulator;
import com.ergolink.sim.Catalogue;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The checks of {@link Conformance} for any device. */
final class LinkChecks {
    private static final Duration A_WHILE = Duration.ofSeconds(10);
    private static final Duration LONGEST_GAP = Duration.ofMillis(500);
    private static final long SEED = 1;

    private LinkChecks() {}

    private static Bench monitored(Conformance subject, Interference line, Duration time) {
        Bench bench = subject.bench();
        bench.attach();
        bench.cable().interfere(line);
        bench.runFor(time);
        assertThat(bench.failures()).as("failures of the driver").isEmpty();
        return bench;
    }

    static void detection(Conformance subject) {
        Bench bench = monitored(subject, Interference.NONE, A_WHILE);
        assertThat(bench.log().samples()).as("samples").isNotEmpty();
        assertThat(bench.log().events(Event.ERROR, Event.DETACHED))
                .as("errors on a clean line")
                .isEmpty();
    }

    static void slowReplies(Conformance subject) {
        subject.withEachSlowReply(slow -> {
            detection(slow);
            ValueChecks.readings(slow);
        });
    }

    static void harmless(Conformance subject) {
        assertUnchanged(monitored(subject, Interference.NONE, A_WHILE).journal(), "its own device");
    }

    private static void assertUnchanged(Journal journal, String device) {
        assertThat(journal.entries(
                        Journal.Type.CONTROL_REQUEST,
                        Journal.Type.FAILSAFE_SET,
                        Journal.Type.FEED,
                        Journal.Type.LOAD,
                        Journal.Type.STOP,
                        Journal.Type.BEEP,
                        Journal.Type.SETTING,
                        Journal.Type.VIOLATION))
                .as("what looking did to " + device)
                .isEmpty();
    }

    static void noFalseMatch(Conformance subject) {
        String own = subject.driver().name();
        Stream<String> strangers = Stream.concat(
                Catalogue.models().stream()
                        .filter(model -> !model.driver().equals(own))
                        .map(Model::name),
                own.equals("coscom2") ? Stream.empty() : Stream.of("coscom2-treadmill,version=2.01"));
        for (String model : strangers.toList()) {
            for (boolean overTcp : List.of(false, true)) {
                Simulator device = Catalogue.create(model, Bench.START);
                Bench bench = Bench.of(device, subject.driver());
                assertThat((overTcp ? bench.overTcp() : bench).detect().found())
                        .as("found on " + model)
                        .isEmpty();
                // A radar is kept safe by its own driver, which listens first and is not here.
                if (device instanceof SimulatedMachine) {
                    assertUnchanged(device.journal(), model);
                }
            }
        }
    }

    static void chunking(Conformance subject) {
        Bench clean = monitored(subject, Interference.NONE, A_WHILE);
        for (Interference cuts : List.of(Interference.chunks(1), Interference.chunks(new Random(SEED)))) {
            Bench cut = monitored(subject, cuts.toHost(), A_WHILE);
            assertThat(cut.device().skippedFrames())
                    .as("skipped frames")
                    .isEqualTo(clean.device().skippedFrames());
            assertThat(cut.log().samples().size())
                    .as("samples")
                    .isGreaterThanOrEqualTo(clean.log().samples().size() * 9 / 10);
            assertWithin(clean, cut);
        }
    }

    static void garbage(Conformance subject) {
        Random random = new Random(SEED);
        Interference noise = piece -> {
            byte[] bytes = new byte[1 + random.nextInt(40)];
            random.nextBytes(bytes);
            return Interference.noise(bytes).apply(piece);
        };
        Interference line = Interference.dropByte(random).sometimes(0.1, random).andThen(noise.sometimes(0.1, random));
        Bench bench = monitored(subject, line.toHost(), A_WHILE.multipliedBy(3));
        bench.cable().interfere(Interference.NONE);
        byte[] endless = new byte[20_000];
        Arrays.fill(endless, (byte) '7');
        bench.cable().inject(endless);
        assertReadsOn(bench);
    }

    private static void assertReadsOn(Bench bench) {
        bench.runFor(A_WHILE);
        bench.log().clear();
        bench.runFor(A_WHILE);
        assertThat(bench.failures()).as("failures of the driver").isEmpty();
        assertThat(bench.log().samples()).as("samples once the line is sound").isNotEmpty();
    }

    static void integrity(Conformance subject) {
        Random random = new Random(SEED);
        Duration time = A_WHILE.multipliedBy(6);
        Bench spoiled = monitored(
                subject, Interference.spoil(random).sometimes(0.2, random).toHost(), time);
        assertWithin(monitored(subject, Interference.NONE, time.plus(A_WHILE)), spoiled);
    }

    /** The two runs are not in step, so a value only has to be near some value of the clean one. */
    private static void assertWithin(Bench clean, Bench other) {
        for (Channel channel : clean.device().info().capabilities().channels()) {
            DoubleSummaryStatistics seen = clean.log().values(channel).stream()
                    .mapToDouble(Double::doubleValue)
                    .filter(Double::isFinite)
                    .summaryStatistics();
            double margin = 0.1 * (seen.getMax() - seen.getMin());
            assertThat(other.log().values(channel).stream().filter(Double::isFinite))
                    .as("values of " + channel.name())
                    .allMatch(
                            value -> value >= seen.getMin() - margin && value <= seen.getMax() + margin,
                            "are as on a clean line");
        }
    }

    static void lostLink(Conformance subject) {
        Bench bench = monitored(subject, Interference.NONE, Duration.ofSeconds(1));
        Device device = bench.device();
        bench.after(Duration.ofMillis(207), bench.cable()::unplug);
        bench.after(Duration.ofSeconds(2), bench.cable()::replug);
        assertReadsOn(bench);
        assertThat(bench.lab().devices()).as("the devices after a reconnect").containsExactly(device);
    }

    static void handover(Conformance subject) {
        Bench bench = monitored(subject, Interference.chunks(3).toHost(), A_WHILE);
        Duration usual = longestGap(bench.log().samples());
        long skipped = bench.device().skippedFrames();
        swapOften(subject, bench);
        assertThat(longestGap(bench.log().samples()))
                .as("the longest gap in the data")
                .isLessThan(usual.plus(LONGEST_GAP));
        assertThat(bench.device().skippedFrames()).as("frames lost in swaps").isEqualTo(skipped);
    }

    static void swapOften(Conformance subject, Bench bench) {
        int swaps = 8;
        for (int i = 1; i <= swaps; i++) {
            String version = "1.0." + i;
            bench.after(Duration.ofMillis(1013L * i), () -> bench.add(subject.driver(), version, 0));
        }
        bench.runFor(A_WHILE);
        assertThat(bench.log().events(Event.SWAPPED))
                .as("swaps, with the failures " + bench.failures())
                .hasSize(swaps);
        assertThat(bench.log().events(Event.DETACHED)).as("detachments").isEmpty();
    }

    private static Duration longestGap(List<Sample> samples) {
        return IntStream.range(1, samples.size())
                .mapToObj(i -> Duration.between(
                        samples.get(i - 1).time(), samples.get(i).time()))
                .max(Comparator.naturalOrder())
                .orElseThrow(() -> new AssertionError("there were no samples"));
    }
}
