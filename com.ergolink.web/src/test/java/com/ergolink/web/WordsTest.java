package com.ergolink.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The page's German, held against the texts in its source. */
class WordsTest {
    private static final Path SCRIPTS = Path.of("src/main/resources/page/js");
    private static final String TEXT = "\"((?:[^\"\\\\]++|\\\\.)*+)\"";
    private static final Pattern USE = Pattern.compile("\\bt\\(\\s*" + TEXT);
    private static final Pattern PAIR = Pattern.compile("\\[\\s*" + TEXT + ",\\s*" + TEXT);
    private static final Pattern BLANK = Pattern.compile("\\{(\\w+)}");

    @Test
    void everyTextHasItsGermanWithTheSameBlanksAndNoGermanIsLeftOver() throws IOException {
        Set<String> used = new TreeSet<>();
        try (Stream<Path> files = Files.walk(SCRIPTS)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                used.addAll(found(USE, Files.readString(file)));
            }
        }
        Map<String, String> german = PAIR.matcher(Files.readString(SCRIPTS.resolve("base/german.js")))
                .results()
                .collect(Collectors.toMap(pair -> pair.group(1), pair -> pair.group(2)));

        assertThat(used).contains("End test");
        assertThat(german.keySet()).containsExactlyInAnyOrderElementsOf(used);
        german.forEach(
                (english, text) -> assertThat(found(BLANK, text)).as(text).isEqualTo(found(BLANK, english)));
    }

    private static Set<String> found(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).collect(Collectors.toSet());
    }
}
