package com.ergolink.cli;

import com.ergolink.api.Subject;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import picocli.CommandLine.Option;

/** The person under test. */
final class SubjectOptions {
    @Option(names = "--subject", paramLabel = "ID", description = "The subject's id, for the recording.")
    private Optional<String> id = Optional.empty();

    @Option(names = "--sex", paramLabel = "SEX", description = "female or male.")
    private Optional<Subject.Sex> sex = Optional.empty();

    @Option(names = "--age", paramLabel = "YEARS", description = "The subject's age.")
    private Optional<Integer> age = Optional.empty();

    @Option(names = "--height", paramLabel = "CM", description = "The subject's height.")
    private Optional<Double> height = Optional.empty();

    @Option(names = "--weight", paramLabel = "KG", description = "The subject's weight.")
    private Optional<Double> weight = Optional.empty();

    Subject subject() {
        return new Subject(
                id,
                sex,
                age.map(OptionalInt::of).orElse(OptionalInt.empty()),
                height.map(OptionalDouble::of).orElse(OptionalDouble.empty()),
                weight.map(OptionalDouble::of).orElse(OptionalDouble.empty()));
    }
}
