package com.ergolink.testkit;

import com.ergolink.api.Capabilities;
import com.ergolink.api.Operation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Holds a section of a Markdown page to the text that the code gives. The section lies between the lines {@code <!--
 * generated: NAME -->} and {@code <!-- end: NAME -->}. With {@code -Dergolink.docs.write=true} it is rewritten.
 */
public final class GeneratedDocs {
    /** The system property that turns checking into rewriting. */
    public static final String WRITE = "ergolink.docs.write";

    private GeneratedDocs() {}

    /** Throws {@link AssertionError} if the section is missing or differs. */
    public static void check(Path page, String section, String text) throws IOException {
        String content = Files.readString(page).replace("\r\n", "\n");
        String opening = "<!-- generated: " + section + " -->";
        String closing = "<!-- end: " + section + " -->";
        int from = content.indexOf(opening);
        int to = content.indexOf(closing);
        if (from < 0 || to < from) {
            throw new AssertionError(page + " lacks the lines " + opening + " and " + closing);
        }
        String wanted = content.substring(0, from) + opening + "\n\n" + text.strip() + "\n\n" + content.substring(to);
        if (wanted.equals(content)) {
            return;
        }
        if (!Boolean.getBoolean(WRITE)) {
            throw new AssertionError(page + ": '" + section + "' is out of date; run this test with -D" + WRITE
                    + "=true, which writes\n" + text);
        }
        Files.writeString(page, wanted);
    }

    /** A table of one device's channels. */
    public static String channels(Capabilities device) {
        return channels(Map.of("", device));
    }

    /** A table of the channels of several models, by name; with more than one, a column says which have each. */
    public static String channels(Map<String, Capabilities> models) {
        return byModel(
                List.of("channel", "unit"),
                models,
                device -> device.channels().stream().map(channel -> List.of(code(channel.name()), channel.unit())));
    }

    /** A table of one device's operations. */
    public static String operations(Capabilities device) {
        return operations(Map.of("", device));
    }

    /** A table of the operations of several models, by name; with more than one, a column says which have each. */
    public static String operations(Map<String, Capabilities> models) {
        return byModel(
                List.of("operation", "alias", "arguments", "effect", "what it does"),
                models,
                device -> device.operations().stream().map(GeneratedDocs::row));
    }

    /** Any table. */
    public static String table(List<String> head, List<List<String>> rows) {
        StringBuilder text = new StringBuilder(line(head)).append("|---".repeat(head.size()) + "|\n");
        rows.forEach(row -> text.append(line(row)));
        return text.toString();
    }

    private static List<String> row(Operation operation) {
        return List.of(
                code(operation.name()),
                operation.aliases().stream().map(GeneratedDocs::code).collect(Collectors.joining(", ")),
                String.join(", ", operation.parameters()),
                operation.effect().name().toLowerCase(Locale.ROOT),
                operation.description());
    }

    private static String byModel(
            List<String> head, Map<String, Capabilities> models, Function<Capabilities, Stream<List<String>>> rowsOf) {
        Map<List<String>, List<String>> owners = new LinkedHashMap<>();
        // Sorted, since the order of a Map.of differs from run to run.
        Map<String, Capabilities> ordered = models instanceof LinkedHashMap<?, ?> ? models : new TreeMap<>(models);
        ordered.forEach((model, device) -> rowsOf.apply(device)
                .forEach(row ->
                        owners.computeIfAbsent(row, unused -> new ArrayList<>()).add(model)));
        if (models.size() == 1) {
            return table(head, List.copyOf(owners.keySet()));
        }
        List<List<String>> rows = new ArrayList<>();
        owners.forEach(
                (row, names) -> rows.add(plus(row, names.size() == models.size() ? "all" : String.join(", ", names))));
        return table(plus(head, "on"), rows);
    }

    private static List<String> plus(List<String> cells, String last) {
        return Stream.concat(cells.stream(), Stream.of(last)).toList();
    }

    private static String line(List<String> cells) {
        return cells.stream().map(cell -> cell.replace("|", "\\|")).collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String code(String text) {
        return "`" + text + "`";
    }
}
