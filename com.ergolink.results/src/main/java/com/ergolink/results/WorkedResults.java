package com.ergolink.results;

import com.ergolink.api.results.AnalysisResult;
import com.ergolink.api.results.Entry;
import com.ergolink.api.results.Fact;
import com.ergolink.api.results.Lap;
import com.ergolink.api.results.ResultOptions;
import com.ergolink.api.results.StageRow;
import com.ergolink.api.results.TestResults;
import com.ergolink.common.json.JsonValues;
import com.ergolink.results.course.RecordedCourse;
import com.ergolink.results.entries.Additions;
import com.ergolink.results.stages.Measurements;
import com.ergolink.results.stages.StageRows;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A test's results, once they are worked out. */
record WorkedResults(
        ResultOptions options,
        RecordedCourse course,
        Measurements measured,
        Additions additions,
        StageRows table,
        List<Analysed> analysed)
        implements TestResults {
    WorkedResults with(List<Analysed> all) {
        return new WorkedResults(options, course, measured, additions, table, all);
    }

    @Override
    public List<StageRow> stages() {
        return table.rows();
    }

    @Override
    public List<Lap> laps() {
        return measured.laps();
    }

    @Override
    public Lap total() {
        return measured.total();
    }

    @Override
    public OptionalDouble peakHeartRate() {
        return table.peakHeartRate();
    }

    @Override
    public OptionalDouble heartRateRecovery() {
        return table.heartRateRecovery();
    }

    @Override
    public List<Entry> history() {
        return additions.history();
    }

    @Override
    public Optional<String> fact(Fact fact) {
        Optional<String> recorded =
                switch (fact) {
                    case EXAMINER -> course.replay().summary().setup().examiner();
                    case END_REASON -> course.outcome().flatMap(outcome -> JsonValues.text(outcome.get("end_reason")));
                };
        return additions.stated(fact).or(() -> recorded).filter(text -> !text.isEmpty());
    }

    @Override
    public Map<String, String> chosen(String analysis) {
        return additions.chosen(analysis);
    }

    @Override
    public List<String> notes() {
        return Caveats.of(this);
    }

    @Override
    public Map<String, AnalysisResult> analyses() {
        Map<String, AnalysisResult> byId = new LinkedHashMap<>();
        analysed.forEach(each -> each.result().ifPresent(result -> byId.put(each.id(), result)));
        return byId;
    }

    @Override
    public Map<String, @Nullable Object> toJson() {
        return ResultsJson.of(this);
    }
}
