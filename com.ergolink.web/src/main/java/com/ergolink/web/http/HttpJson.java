package com.ergolink.web.http;

import com.ergolink.common.json.JsonCodec;
import com.fasterxml.jackson.core.JsonParseException;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;

/** JSON as the API reads and writes it. */
public final class HttpJson {
    private HttpJson() {}

    /** Writes maps, lists, texts, numbers, booleans and null, on one line. */
    public static byte[] write(Object value) {
        return JsonCodec.NETWORK.bytes(value);
    }

    public static Map<String, Object> readObject(byte[] text) throws IOException {
        Object value = JsonCodec.NETWORK.read(text);
        Map<String, Object> object = new LinkedHashMap<>();
        if (value instanceof Map<?, ?> members) {
            members.forEach((name, member) -> object.put(String.valueOf(name), member));
        } else if (value != null) {
            throw new JsonParseException(null, "it must begin with {");
        }
        return object;
    }

    /** Unix time, to the millisecond. */
    public static BigDecimal time(Instant time) {
        return BigDecimal.valueOf(time.toEpochMilli(), 3);
    }

    public static BigDecimal seconds(Duration duration) {
        return BigDecimal.valueOf(duration.toMillis(), 3);
    }
}
