package com.ergolink.results;

import com.ergolink.api.RefusedException;
import com.ergolink.api.record.Recording;
import com.ergolink.api.record.Summary;
import com.ergolink.api.results.Analysis;
import com.ergolink.api.results.Choice;
import com.ergolink.api.results.Entry;
import com.ergolink.api.results.EntryField;
import com.ergolink.api.results.Fact;
import com.ergolink.api.results.RecordedStep;
import com.ergolink.api.results.ResultOptions;
import com.ergolink.api.results.Results;
import com.ergolink.api.results.StageKey;
import com.ergolink.api.results.TestResults;
import com.ergolink.api.results.TimeCourse;
import com.ergolink.common.text.Cells;
import com.ergolink.results.course.RecordedCourse;
import com.ergolink.results.entries.Addition;
import com.ergolink.results.entries.Additions;
import com.ergolink.results.stages.Measurements;
import com.ergolink.results.stages.StageRows;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Works out results from recordings, and asks every {@link Analysis}. */
@Component
public final class RecordedResults implements Results {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    /** A step's event takes up to a fifth of a second to reach the file. */
    private static final Duration RECORDERS_LAG = Duration.ofMillis(500);

    private final Clock clock;
    private final Duration patience;

    /** The lowest ranking first. */
    @Reference
    private volatile List<Analysis> analyses;

    public RecordedResults() {
        this(List.of());
    }

    /** For use without a framework. The last analysis is shown first. */
    public RecordedResults(List<Analysis> analyses) {
        this(analyses, Clock.systemUTC(), PATIENCE);
    }

    RecordedResults(List<Analysis> analyses, Clock clock, Duration patience) {
        this.analyses = analyses;
        this.clock = clock;
        this.patience = patience;
    }

    @Override
    public TestResults of(Recording recording, ResultOptions options) throws IOException {
        return workOut(recording, options);
    }

    private WorkedResults workOut(Recording recording, ResultOptions options) throws IOException {
        RecordedCourse course = course(recording, options);
        Measurements measured = new Measurements(course);
        Additions additions = new Additions(course);
        WorkedResults plain = new WorkedResults(
                options, course, measured, additions, new StageRows(course, measured, additions), List.of());
        List<Analysis> ranked = new ArrayList<>(analyses);
        Collections.reverse(ranked);
        return plain.with(Analysed.all(ranked, plain, patience));
    }

    @Override
    public RecordedCourse course(Recording recording, ResultOptions options) throws IOException {
        return new RecordedCourse(recording, options.pulseFrom());
    }

    @Override
    public List<Entry> enter(Recording recording, StageKey stage, Map<EntryField, String> values) throws IOException {
        if (values.isEmpty()) {
            throw new RefusedException("there is nothing to enter: give a value, such as lactate 2.4");
        }
        Instant now = clock.instant();
        List<Entry> entries = new EnumMap<>(values)
                .entrySet().stream()
                        .map(typed ->
                                new Entry(stage, typed.getKey(), typed.getKey().check(typed.getValue()), now, false))
                        .toList();
        recording.append(Addition.entry(now, courseWith(recording, stage).end(), stage, entries));
        return entries;
    }

    private TimeCourse courseWith(Recording recording, StageKey stage) throws IOException {
        TimeCourse course = course(recording, ResultOptions.USUAL);
        if (stage.part() != StageKey.Part.EXERCISE) {
            return course;
        }
        if (stage.number() > stageCount(course)
                && course.replay().summary().condition() == Summary.Condition.RECORDING) {
            LockSupport.parkNanos(RECORDERS_LAG.toNanos());
            course = course(recording, ResultOptions.USUAL);
        }
        int count = stageCount(course);
        if (stage.number() > count) {
            throw new RefusedException("this test has no stage " + stage + ": give "
                    + (count == 0 ? "" : count == 1 ? "1, " : "1 to " + count + ", ")
                    + "rest, or a time such as recovery+3:00. A planned pause is not counted");
        }
        return course;
    }

    private static int stageCount(TimeCourse course) {
        return course.steps().stream().mapToInt(RecordedStep::stage).max().orElse(0);
    }

    @Override
    public void leaveOut(Recording recording, StageKey stage, boolean leftOut) throws IOException {
        courseWith(recording, stage);
        recording.append(Addition.leftOut(clock.instant(), stage, leftOut));
    }

    @Override
    public void choose(Recording recording, String analysis, String choice, String option) throws IOException {
        Map<String, Choice> offered = new LinkedHashMap<>();
        for (Analysed each : workOut(recording, ResultOptions.USUAL).analysed()) {
            each.choices().forEach(declared -> offered.put(each.id() + "." + declared.id(), declared));
        }
        Choice declared = offered.get(analysis + "." + choice);
        if (declared == null) {
            throw new RefusedException("there is no choice " + Cells.quoted(analysis + "." + choice)
                    + (offered.isEmpty() ? " for this test" : ": use " + String.join(", ", offered.keySet())));
        }
        if (!option.isEmpty() && !declared.options().containsKey(option)) {
            throw new RefusedException(Cells.quoted(option) + " is no option of " + choice + ": use "
                    + String.join(", ", declared.options().keySet()));
        }
        recording.append(Addition.choice(clock.instant(), analysis, choice, option));
    }

    @Override
    public void state(Recording recording, Fact fact, String text) throws IOException {
        recording.append(Addition.fact(clock.instant(), fact, text));
    }
}
