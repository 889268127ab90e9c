package com.ergolink.common.json;

import com.ergolink.common.text.Decimals;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** JSON objects as maps. */
public final class JsonValues {
    private JsonValues() {}

    public static String line(Map<String, ? extends @Nullable Object> object) throws IOException {
        return JsonCodec.FILES.line(object);
    }

    public static String document(Map<String, ? extends @Nullable Object> object) throws IOException {
        return JsonCodec.FILES.document(object);
    }

    /** Reads a text that is one object and nothing more. */
    public static Map<String, @Nullable Object> parse(String text) throws IOException {
        return object(JsonCodec.FILES.read(text)).orElseThrow(() -> new IOException("not one JSON object"));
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

    /** With no more than so many decimals; null for what is not finite. */
    public static @Nullable BigDecimal rounded(double value, int decimals) {
        return Double.isFinite(value) ? new BigDecimal(Decimals.upTo(value, decimals)) : null;
    }
}
