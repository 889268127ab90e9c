package com.ergolink.api.results;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an {@link Analysis} found, for any front end to show. Its texts are plain, and in the language that was asked
 * for. One that has nothing but members is shown nowhere.
 *
 * @param members what it adds to the results' JSON, such as {@code thresholds}: numbers, texts, booleans, null, and
 *     lists or maps of those. A name that is taken already is passed over
 */
public record AnalysisResult(
        String title,
        List<Figure> figures,
        List<Plot> plots,
        List<ResultTable> tables,
        List<String> notes,
        Map<String, @Nullable Object> members) {
    /** A single value, which the report shows among the peaks. */
    public record Figure(String label, String value, String unit) {}

    public AnalysisResult {
        Objects.requireNonNull(title);
        figures = List.copyOf(figures);
        plots = List.copyOf(plots);
        tables = List.copyOf(tables);
        notes = List.copyOf(notes);
        members = Collections.unmodifiableMap(new LinkedHashMap<>(members));
    }

    public static AnalysisResult titled(String title) {
        return new AnalysisResult(title, List.of(), List.of(), List.of(), List.of(), Map.of());
    }

    public AnalysisResult with(Figure figure) {
        return new AnalysisResult(title, plus(figures, figure), plots, tables, notes, members);
    }

    public AnalysisResult with(Plot plot) {
        return new AnalysisResult(title, figures, plus(plots, plot), tables, notes, members);
    }

    public AnalysisResult with(ResultTable table) {
        return new AnalysisResult(title, figures, plots, plus(tables, table), notes, members);
    }

    public AnalysisResult withNote(String note) {
        return new AnalysisResult(title, figures, plots, tables, plus(notes, note), members);
    }

    public AnalysisResult withMember(String name, @Nullable Object value) {
        Map<String, @Nullable Object> more = new LinkedHashMap<>(members);
        more.put(name, value);
        return new AnalysisResult(title, figures, plots, tables, notes, more);
    }

    /** Whether it has anything to show. */
    public boolean isShown() {
        return !(figures.isEmpty() && plots.isEmpty() && tables.isEmpty() && notes.isEmpty());
    }

    private static <T> List<T> plus(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
