package com.ergolink.api.results;

import com.ergolink.api.RefusedException;
import com.ergolink.api.record.Recording;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Works out a test's results, and keeps what the operator adds to them. A service.
 *
 * <p>All of it works on a recording that is still being written, and from several processes at once. What is added is
 * on the disk when the call returns, and what it replaces stays in the history.
 */
@ProviderType
public interface Results {
    /**
     * The results as the recording stands now, with those of every {@link Analysis}.
     *
     * @throws RefusedException if the recording is damaged, or has no pulse from the device that the options name
     */
    TestResults of(Recording recording, ResultOptions options) throws IOException;

    /** The readings over time alone, which costs less than {@link #of}. */
    TimeCourse course(Recording recording, ResultOptions options) throws IOException;

    /**
     * Enters values as a person typed them, all or none. An empty text withdraws a value.
     *
     * @return the entries as they were stored
     * @throws RefusedException if the test has no such stage, or {@link EntryField#check} refuses a value
     */
    List<Entry> enter(Recording recording, StageKey stage, Map<EntryField, String> values) throws IOException;

    /** Leaves a stage's lactate out of the analyses, or takes it back in. The stage table keeps it, and says so. */
    void leaveOut(Recording recording, StageKey stage, boolean leftOut) throws IOException;

    /**
     * Stores an operator's choice for this recording. An empty option goes back to the analysis's own.
     *
     * @throws RefusedException unless the analysis with this id declares that {@link Choice} and option
     */
    void choose(Recording recording, String analysis, String choice, String option) throws IOException;

    /** Stores a fact of the whole test, of at most 200 characters. An empty text withdraws it. */
    void state(Recording recording, Fact fact, String text) throws IOException;
}
