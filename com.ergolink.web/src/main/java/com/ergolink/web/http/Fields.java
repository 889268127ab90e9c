package com.ergolink.web.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** The fields of a request's JSON object. A field of the wrong type is refused, and null counts as absent. */
public final class Fields {
    private final Map<?, ?> values;

    /** Refuses any other field, since a misspelt limit that is passed over would be no limit. */
    private Fields(Map<?, ?> values, List<String> known) {
        for (Object name : values.keySet()) {
            if (!known.contains(name)) {
                throw new HttpError(400, "there is no field '" + name + "': use " + String.join(", ", known));
            }
        }
        this.values = values;
    }

    static Fields parse(byte[] body, String... known) {
        try {
            return new Fields(body.length == 0 ? Map.of() : HttpJson.readObject(body), List.of(known));
        } catch (IOException e) {
            String fault = e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.getMessage();
            throw new HttpError(400, "the body must be one JSON object: " + fault);
        }
    }

    public Optional<String> text(String name) {
        return typed(name, String.class, "a text");
    }

    public String requiredText(String name) {
        return text(name).orElseThrow(() -> new HttpError(400, "the field '" + name + "' is missing"));
    }

    /** A text or a number, as a person would have typed it. Here null is an empty text, and not absent. */
    public Optional<String> asTyped(String name) {
        Object value = values.get(name);
        if (value instanceof Number) {
            return Optional.of(BigDecimal.valueOf(number(name).orElseThrow())
                    .stripTrailingZeros()
                    .toPlainString());
        }
        return values.containsKey(name)
                ? Optional.of(typed(name, String.class, "a text or a number").orElse(""))
                : Optional.empty();
    }

    public boolean flag(String name) {
        return typed(name, Boolean.class, "true or false").orElse(false);
    }

    public OptionalDouble number(String name) {
        OptionalDouble number = typed(name, Number.class, "a number").stream()
                .mapToDouble(Number::doubleValue)
                .findFirst();
        if (!Double.isFinite(number.orElse(0))) {
            throw wrong(name, "a finite number");
        }
        return number;
    }

    public OptionalInt wholeNumber(String name) {
        OptionalDouble number = number(name);
        if (number.isEmpty()) {
            return OptionalInt.empty();
        }
        int whole = (int) number.getAsDouble();
        if (whole != number.getAsDouble()) {
            throw wrong(name, "a whole number");
        }
        return OptionalInt.of(whole);
    }

    public Optional<List<String>> texts(String name) {
        return typed(name, List.class, "a list of texts")
                .map(list -> ((List<?>) list)
                        .stream()
                                .map(each -> {
                                    if (each instanceof String text) {
                                        return text;
                                    }
                                    throw wrong(name, "a list of texts");
                                })
                                .toList());
    }

    /** An absent object reads as an empty one. */
    public Fields object(String name, String... known) {
        Map<?, ?> nested = typed(name, Map.class, "an object").orElse(Map.of());
        return new Fields(nested, List.of(known));
    }

    private <T> Optional<T> typed(String name, Class<T> type, String expected) {
        Object value = values.get(name);
        if (value != null && !type.isInstance(value)) {
            throw wrong(name, expected);
        }
        return Optional.ofNullable(value).map(type::cast);
    }

    private static HttpError wrong(String name, String expected) {
        return new HttpError(400, "the field '" + name + "' must be " + expected);
    }
}
