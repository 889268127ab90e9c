package com.ergolink.cli.terminal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Standard output, which carries data and nothing else. Only {@link #awaitRoom} blocks. */
public final class Output {
    /** Pure ASCII reads the same in every code page, and holds no character that a terminal obeys. */
    private final JsonFactory factory = JsonFactory.builder()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();

    private final Outlet outlet;
    private final Charset charset;

    Output(Outlet outlet, Charset charset) {
        this.outlet = outlet;
        this.charset = charset;
    }

    public void line(String text) {
        outlet.write((Text.inert(text) + System.lineSeparator()).getBytes(charset));
    }

    public void table(List<List<String>> rows) {
        Text.table(rows).forEach(this::line);
    }

    /** Writes a text of our own, such as the help, as it is. */
    public void verbatim(String text) {
        outlet.write(text.getBytes(charset));
    }

    /** Writes a map or a list as one line of JSON. */
    public void json(Object document) {
        ByteArrayOutputStream line = new ByteArrayOutputStream(256);
        try (JsonGenerator json = factory.createGenerator(line)) {
            write(json, document);
            json.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        outlet.write(line.toByteArray());
    }

    private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(String.valueOf(entry.getKey()));
                write(json, entry.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(json, item);
            }
            json.writeEndArray();
        } else if (value == null || value instanceof Number || value instanceof Boolean) {
            json.writeObject(value);
        } else {
            json.writeString(value.toString());
        }
    }

    /** Whether the reader is a megabyte behind. */
    public boolean isFull() {
        return outlet.isFull();
    }

    public void awaitRoom() throws InterruptedException {
        outlet.awaitRoom();
    }

    /** Completes, with the system's reason, when the reader has gone or the disk is full. */
    public CompletableFuture<String> broken() {
        return outlet.broken();
    }

    public boolean isTerminal() {
        return Tty.hasConsole();
    }
}
