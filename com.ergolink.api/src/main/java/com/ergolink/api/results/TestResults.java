package com.ergolink.api.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** One person's test: rest, stages and recovery, what was entered, and what follows from it. It does not change. */
@ProviderType
public interface TestResults {
    ResultOptions options();

    /** The readings behind it, with the machine, the outcome and the raw {@link TimeCourse#recording}. */
    TimeCourse course();

    /** Rest, if it was recorded or has entries; the stages so far; and the times in recovery that have entries. */
    List<StageRow> stages();

    /** One for each step, planned pauses included; one for the whole recording if it has no steps. */
    List<Lap> laps();

    /** The whole exercise. Its time, means and sums count no pause, planned or not. */
    Lap total();

    /** The highest plausible pulse from the first load on, measured or entered. */
    OptionalDouble peakHeartRate();

    /** The beats by which the pulse fell in the minute after the last stage before any cool-down. */
    OptionalDouble heartRateRecovery();

    /** Every entry, oldest first, those that were corrected or withdrawn too. */
    List<Entry> history();

    Optional<String> fact(Fact fact);

    /** The options that the operator chose for an analysis, by the id of each {@link Choice}. */
    Map<String, String> chosen(String analysis);

    /** What a reader must know of these figures, such as readings that were left out, in the options' language. */
    List<String> notes();

    /** By the id of each {@link Analysis} that applies. To an analysis itself it is empty. */
    Map<String, AnalysisResult> analyses();

    /** What {@code ergolink results --json} prints. */
    Map<String, @Nullable Object> toJson();
}
