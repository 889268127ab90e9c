package com.ergolink.api;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * The person under test. Every part is optional.
 *
 * @param age in years
 * @param height in cm
 * @param weight in kg
 */
public record Subject(
        Optional<String> id, Optional<Sex> sex, OptionalInt age, OptionalDouble height, OptionalDouble weight) {
    public static final Subject UNKNOWN = new Subject(
            Optional.empty(), Optional.empty(), OptionalInt.empty(), OptionalDouble.empty(), OptionalDouble.empty());

    /** As machines and prediction equations distinguish it. */
    public enum Sex {
        FEMALE,
        MALE
    }

    public Subject {
        age.ifPresent(years -> require("age", years, 1, 150, "years"));
        height.ifPresent(cm -> require("height", cm, 30, 300, "cm"));
        weight.ifPresent(kg -> require("weight", kg, 1, 300, "kg"));
    }

    private static void require(String name, double value, int min, int max, String unit) {
        if (!(value >= min && value <= max)) {
            throw new RefusedException(
                    "the subject's " + name + " is " + value + ": give it in " + unit + ", " + min + " to " + max);
        }
    }

    /** The parts that are known. */
    public Map<String, Object> toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        id.ifPresent(value -> json.put("id", value));
        sex.ifPresent(value -> json.put("sex", value.name().toLowerCase(Locale.ROOT)));
        age.ifPresent(value -> json.put("age", value));
        height.ifPresent(value -> json.put("height", value));
        weight.ifPresent(value -> json.put("weight", value));
        return json;
    }
}
