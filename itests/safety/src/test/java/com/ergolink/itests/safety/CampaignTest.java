package com.ergolink.itests.safety;

import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.sim.Journal;
import com.ergolink.testkit.Bench;
import com.ergolink.testkit.Traffic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fault campaign. {@code -Dcampaign.runs=100000} lengthens it, and {@code -Dcampaign.seed=N} replays one run. */
class CampaignTest {
    private static final int MOST_SHOWN = 12;

    /** Runs that a short campaign would miss: a belt that only silence stops, and one that brakes harder than our stop. */
    private static final long[] RARE = {7463, 5323};

    @Test
    void keepsTheSafetyRulesWhateverHappens() throws IOException {
        Long seed = Long.getLong("campaign.seed");
        if (seed != null) {
            Trial trial = new Trial(seed);
            Optional<String> failure = failure(seed, trial);
            Stream<String> entries = trial.bench.journal().entries().stream()
                    .filter(entry -> entry.type() != Journal.Type.QUERY)
                    .map(entry -> line(entry.at(), "! " + entry.type() + " " + entry.what()));
            Stream<String> events = trial.bench.log().events().stream()
                    .map(event -> line(event.time(), "# " + event.type() + " " + event.details()));
            Path story = Files.write(
                    Path.of("target", "trial.txt"),
                    Stream.of(
                                    entries,
                                    events,
                                    trial.bench.log().traffic().stream().map(Traffic::toString))
                            .flatMap(lines -> lines)
                            .sorted(Comparator.comparing(line -> line.substring(0, 9)))
                            .toList());
            assertThat(failure)
                    .as("%s; its bytes are in %s", trial, story.toAbsolutePath())
                    .isEmpty();
            return;
        }
        long first = Long.getLong("campaign.first", 0);
        LongStream drawn = LongStream.range(first, first + Long.getLong("campaign.runs", 400));
        List<String> failures = LongStream.concat(LongStream.of(RARE), drawn)
                .parallel()
                .mapToObj(each -> failure(each, new Trial(each)))
                .flatMap(Optional::stream)
                .toList();
        assertThat(failures.size())
                .as(failures.stream()
                        .limit(Integer.getInteger("campaign.shown", MOST_SHOWN))
                        .collect(Collectors.joining("\n", "\n", "\n")))
                .isZero();
    }

    private static String line(Instant time, String text) {
        return String.format(
                Locale.ROOT, "%9.4f %s", Duration.between(Bench.START, time).toNanos() / 1e9, text);
    }

    private static Optional<String> failure(long seed, Trial trial) {
        try {
            return Rules.breachedIn(trial.run()).stream()
                    .findFirst()
                    .map(breach -> "seed " + seed + ": " + breach + " (" + trial + ")");
        } catch (AssertionError | RuntimeException broken) {
            return Optional.of("seed " + seed + ": "
                    + (broken instanceof AssertionError ? broken.getMessage() : broken.toString())
                            .lines()
                            .findFirst()
                            .orElse("")
                    + " (" + trial + ")");
        }
    }

    /** Runs that once found a fault: a start that was still to come, an operation that hid the stop key, a rest that went unanswered. */
    @ParameterizedTest
    @ValueSource(
            longs = {
                288, 3079, 3544, 4821, 5558, 6681, 6727, 6942, 15572, 19406, 26173, 40886, 45996, 51162, 51843, 52232,
                52612, 54058, 55343, 77021, 93393, 94776, 96465, 96930, 100801, 127778, 139673, 141638, 176566, 183285,
                254032, 270346, 293300
            })
    void keepsThemWhereItOnceDidNot(long seed) {
        assertThat(failure(seed, new Trial(seed))).isEmpty();
    }

    @Test
    void aTrialReplaysFromItsSeed() {
        assertThat(new Trial(7).run().bench.log().traffic())
                .hasSizeGreaterThan(100)
                .hasToString(new Trial(7).run().bench.log().traffic().toString());
    }
}
