package com.ergolink.workout.format;

import com.ergolink.api.workout.ReadOptions;
import com.ergolink.api.workout.Step;
import com.ergolink.api.workout.Workout;
import com.ergolink.common.text.PlainText;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The built-in tests. Each is a table beside this class, named after its id. */
public enum StandardTest {
    BRUCE("Bruce"),
    MODIFIED_BRUCE("Modified Bruce"),
    BALKE_MEN("Balke, men"),
    BALKE_WOMEN("Balke, women"),
    WHO("WHO cycle"),
    BAL("BAL cycle");

    private final String title;

    StandardTest(String title) {
        this.title = title;
    }

    /** Finds a test by its id or its title, however that is spaced. */
    public static Optional<StandardTest> called(String name) {
        String bare = PlainText.bare(name);
        return Stream.of(values())
                .filter(test -> PlainText.bare(test.id()).equals(bare)
                        || PlainText.bare(test.title).equals(bare))
                .findFirst();
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Workout workout() {
        String file = id() + ".csv";
        try (InputStream in = Objects.requireNonNull(StandardTest.class.getResourceAsStream(file), file)) {
            List<Step> steps = new BuiltInFormat.Table()
                    .read(file, in.readAllBytes(), ReadOptions.NONE)
                    .steps();
            return new Workout(title, Optional.of(id()), "", steps, List.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
