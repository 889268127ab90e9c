package com.ergolink.results;

import com.ergolink.api.Language;
import com.ergolink.api.results.Analysis;
import com.ergolink.api.results.AnalysisResult;
import com.ergolink.api.results.Choice;
import com.ergolink.api.results.TestResults;
import java.io.InterruptedIOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * What one analysis gave for one test.
 *
 * @param result empty if the test is none for it
 */
record Analysed(String id, List<Choice> choices, Optional<AnalysisResult> result) {
    /** Each runs on a thread of its own, so that one which fails or hangs leaves the others standing. */
    static List<Analysed> all(List<Analysis> analyses, TestResults test, Duration patience)
            throws InterruptedIOException {
        long deadline = System.nanoTime() + patience.toNanos();
        List<Call> calls =
                analyses.stream().map(analysis -> new Call(analysis, test)).toList();
        try {
            Map<String, Analysed> byId = new LinkedHashMap<>();
            for (Call call : calls) {
                Analysed analysed = call.await(deadline, test.options().language());
                byId.putIfAbsent(analysed.id(), analysed);
            }
            return List.copyOf(byId.values());
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the analyses were interrupted");
        } finally {
            calls.forEach(call -> call.task.cancel(true));
        }
    }

    private static final class Call {
        private final FutureTask<Analysed> task;
        private volatile String id;
        private volatile List<Choice> choices = List.of();

        Call(Analysis analysis, TestResults test) {
            id = analysis.getClass().getName();
            task = new FutureTask<>(() -> {
                id = Objects.requireNonNull(analysis.id(), "it has no id");
                choices = List.copyOf(analysis.choices(test));
                return new Analysed(id, choices, analysis.analyse(test).map(Analysed::withPlainMembers));
            });
            Thread thread = new Thread(task, "ergolink-analysis");
            thread.setDaemon(true);
            thread.start();
        }

        Analysed await(long deadline, Language language) throws InterruptedException {
            String why;
            try {
                return task.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
            } catch (ExecutionException failed) {
                Throwable cause = Objects.requireNonNullElse(failed.getCause(), failed);
                why = Objects.requireNonNullElse(
                        cause.getMessage(), cause.getClass().getSimpleName());
            } catch (TimeoutException hung) {
                why = language.pick("it took too long", "sie dauerte zu lange");
            }
            String note = language.pick("This analysis failed: ", "Diese Auswertung ist fehlgeschlagen: ") + why;
            return new Analysed(
                    id, choices, Optional.of(AnalysisResult.titled(id).withNote(note)));
        }
    }

    /** Copies the members, so that whatever they hold can be written as JSON. */
    private static AnalysisResult withPlainMembers(AnalysisResult result) {
        AnalysisResult plain = result;
        for (Map.Entry<String, @Nullable Object> member : result.members().entrySet()) {
            plain = plain.withMember(Objects.requireNonNull(member.getKey()), plain(member.getValue()));
        }
        return plain;
    }

    private static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            Map<String, @Nullable Object> object = new LinkedHashMap<>();
            map.forEach((name, member) -> object.put(String.valueOf(name), plain(member)));
            return object;
        }
        if (value instanceof Collection<?> items) {
            List<@Nullable Object> list = new ArrayList<>();
            items.forEach(item -> list.add(plain(item)));
            return list;
        }
        if (value instanceof Number number) {
            boolean ofJava = number instanceof Integer || number instanceof Long || number instanceof BigDecimal;
            return ofJava ? number : Double.isFinite(number.doubleValue()) ? number.doubleValue() : null;
        }
        return value == null || value instanceof Boolean ? value : value.toString();
    }
}
