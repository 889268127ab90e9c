package com.ergolink.api.archive;

import com.ergolink.api.Subject;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What a lab keeps of a person from one test to the next.
 *
 * @param height in cm
 * @param weight in kg
 */
public record Profile(
        String id,
        Optional<String> name,
        Optional<LocalDate> dateOfBirth,
        Optional<Subject.Sex> sex,
        OptionalDouble height,
        OptionalDouble weight) {

    /** Refuses a height or a weight that {@link Subject} refuses. */
    public Profile {
        name = name.map(String::strip).filter(text -> !text.isEmpty());
        var unused = new Subject(Optional.of(id), sex, OptionalInt.empty(), height, weight);
    }

    /** With nothing but the id. */
    public static Profile of(String id) {
        return new Profile(
                id,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                OptionalDouble.empty(),
                OptionalDouble.empty());
    }

    /** The person as the subject of a test on that day. */
    public Subject on(LocalDate day) {
        long years =
                dateOfBirth.map(born -> ChronoUnit.YEARS.between(born, day)).orElse(0L);
        OptionalInt age = years >= 1 && years <= 150 ? OptionalInt.of((int) years) : OptionalInt.empty();
        return new Subject(Optional.of(id), sex, age, height, weight);
    }

    /** The parts that are known: {@code id}, {@code name}, {@code date_of_birth} (as 1994-03-27), and so on. */
    public Map<String, Object> toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("id", id);
        name.ifPresent(value -> json.put("name", value));
        dateOfBirth.ifPresent(value -> json.put("date_of_birth", value.toString()));
        json.putAll(new Subject(Optional.of(id), sex, OptionalInt.empty(), height, weight).toJson());
        return json;
    }
}
