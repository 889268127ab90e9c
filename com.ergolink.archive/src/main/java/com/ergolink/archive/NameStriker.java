package com.ergolink.archive;

import com.ergolink.common.text.PlainText;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Strikes a person's name from texts: the whole of it, each part, and their spellings without accents. */
final class NameStriker {
    /** It is allowed in file names and in devices' ids. */
    private static final String BLANK = "xxx";

    /** A shorter part is struck only as a word of its own, or Li would be struck from "limit". */
    private static final int DISTINCT_PART = 4;

    /** Members whose texts are Ergolink's own words. They stay, or a Ms Power's tests could not be read. */
    private static final Set<String> VOCABULARY = Set.of(
            "type",
            "kind",
            "driver",
            "channels",
            "columns",
            "state",
            "command",
            "cause",
            "phase",
            "sex",
            "stage",
            "field",
            "fact");

    private final Optional<Pattern> name;

    NameStriker(Optional<String> name) {
        this.name = name.map(NameStriker::pattern);
    }

    private static Pattern pattern(String name) {
        String spellings = Stream.of(
                        name, PlainText.plain(name), SearchWords.unaccented(name), SearchWords.spelledOut(name))
                .map(spelling -> Normalizer.normalize(spelling, Normalizer.Form.NFC))
                .flatMap(spelling -> Stream.concat(
                        Stream.of(spelling),
                        Pattern.compile("[^\\p{L}\\p{M}]+")
                                .splitAsStream(spelling)
                                .filter(part -> part.length() > 1 || isIdeographic(part))))
                .filter(part -> !part.isEmpty())
                .distinct()
                .sorted(Comparator.comparing(String::length).reversed())
                .map(part -> part.length() >= DISTINCT_PART || isIdeographic(part)
                        ? Pattern.quote(part)
                        : "(?<!\\p{L})" + Pattern.quote(part) + "(?=s?(?!\\p{L}))")
                .collect(Collectors.joining("|"));
        return Pattern.compile(spellings, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    /** Such scripts have no blanks between words. */
    private static boolean isIdeographic(String part) {
        return part.codePoints().anyMatch(Character::isIdeographic);
    }

    String text(String text) {
        return name.map(pattern -> pattern.matcher(Normalizer.normalize(text, Normalizer.Form.NFC)))
                .filter(Matcher::find)
                .map(found -> found.replaceAll(BLANK))
                .orElse(text);
    }

    /** A copy of a JSON value. */
    @Nullable
    Object json(@Nullable Object value) {
        if (value instanceof Map<?, ?> members) {
            Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
            members.forEach((key, member) -> copy.put(key, VOCABULARY.contains(key) ? member : json(member)));
            return copy;
        }
        if (value instanceof List<?> elements) {
            return elements.stream().map(this::json).toList();
        }
        return value instanceof String text ? text(text) : value;
    }
}
