package com.ergolink.api.results;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Draws conclusions from a test. Register one as a service, and the results, the report and the dashboard show what it
 * gives. Those of a higher {@code service.ranking} come first.
 *
 * <p>It is called on any thread, for several tests at once, and again after each entry. If it throws, or takes more
 * than 20 s, a note says so in its place, and the other analyses stand.
 */
@ConsumerType
public interface Analysis {
    /** A lower-case word, such as {@code lactate}. Choices are stored under it, so it must not change. */
    String id();

    /** What an operator may choose for this test. {@link TestResults#chosen} tells what was chosen. */
    default List<Choice> choices(TestResults test) {
        return List.of();
    }

    /**
     * Words its result as {@link TestResults#options} ask, and honours {@link StageRow#leftOut}.
     *
     * @return empty if this is no test for it
     */
    Optional<AnalysisResult> analyse(TestResults test) throws IOException;
}
