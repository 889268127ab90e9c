package com.ergolink.common.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Reads and writes maps, lists, texts, numbers, booleans and null. Members keep their order, null ones included. */
public enum JsonCodec {
    /** For our own files. */
    FILES(new JsonFactory()),
    /** For a file that is changed and written back: every number keeps its digits. */
    EXACT(new JsonFactory(), JSON.Feature.USE_BIG_DECIMAL_FOR_FLOATS),
    /** For what anyone may have sent: at most 16 levels deep, and no member twice. */
    NETWORK(JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(16).build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build());

    private final JSON json;

    JsonCodec(JsonFactory factory, JSON.Feature... features) {
        json = JSON.builder(factory)
                .enable(JSON.Feature.WRITE_NULL_PROPERTIES)
                .enable(features)
                .disable(JSON.Feature.USE_DEFERRED_MAPS)
                .build();
    }

    /** On one line, in UTF-8. */
    public byte[] bytes(Object value) {
        try {
            return json.asBytes(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String line(Object value) throws IOException {
        return json.asString(value);
    }

    /** Indented, with a line break at its end. */
    public String document(Object value) throws IOException {
        return json.with(JSON.Feature.PRETTY_PRINT_OUTPUT).asString(value) + "\n";
    }

    /** Reads one value and nothing more. */
    public @Nullable Object read(byte[] text) throws IOException {
        return only(json.createParser(text));
    }

    /** Reads one value and nothing more. */
    public @Nullable Object read(String text) throws IOException {
        return only(json.createParser(text.startsWith("\uFEFF") ? text.substring(1) : text));
    }

    private @Nullable Object only(JsonParser parser) throws IOException {
        try (parser) {
            Object value = json.anyFrom(parser);
            if (parser.nextToken() != null) {
                throw new JsonParseException(parser, "there is more after its end");
            }
            return value;
        }
    }
}
