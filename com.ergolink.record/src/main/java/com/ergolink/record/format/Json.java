package com.ergolink.record.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** JSON objects as maps. */
public final class Json {
    private static final JSON LINES = JSON.builder()
            .enable(JSON.Feature.WRITE_NULL_PROPERTIES)
            .disable(JSON.Feature.USE_DEFERRED_MAPS)
            .build();
    private static final JSON DOCUMENTS = LINES.with(JSON.Feature.PRETTY_PRINT_OUTPUT);

    private Json() {}

    public static String line(Map<String, ? extends @Nullable Object> object) throws IOException {
        return LINES.asString(object);
    }

    static String document(Map<String, ? extends @Nullable Object> object) throws IOException {
        return DOCUMENTS.asString(object) + "\n";
    }

    /** Reads a text that is one object and nothing more. */
    public static Map<String, @Nullable Object> parse(String text) throws IOException {
        try (JsonParser parser = LINES.createParser(text.startsWith("\uFEFF") ? text.substring(1) : text)) {
            Optional<Map<String, @Nullable Object>> object = object(LINES.anyFrom(parser));
            if (object.isEmpty() || parser.nextToken() != null) {
                throw new IOException("not one JSON object");
            }
            return object.get();
        }
    }

    /** A copy of the value, if it is an object. */
    public static Optional<Map<String, @Nullable Object>> object(@Nullable Object value) {
        if (!(value instanceof Map<?, ?> map)) {
            return Optional.empty();
        }
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        map.forEach((name, member) -> object.put(String.valueOf(name), member));
        return Optional.of(object);
    }

    public static Optional<String> text(@Nullable Object value) {
        return value instanceof String text && !text.isEmpty() ? Optional.of(text) : Optional.empty();
    }

    public static OptionalDouble number(@Nullable Object value) {
        return value instanceof Number number ? OptionalDouble.of(number.doubleValue()) : OptionalDouble.empty();
    }
}
