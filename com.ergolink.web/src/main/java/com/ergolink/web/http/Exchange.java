package com.ergolink.web.http;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** One request, as a route sees it, and the way to answer it. */
public final class Exchange {
    static final String JSON = "application/json";

    private static final int MAX_JSON_BYTES = 64_000;
    private static final int MAX_PASSED_OVER = 2_000_000;

    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private final Map<String, String> variables;

    Exchange(HttpServletRequest request, HttpServletResponse response, Map<String, String> variables) {
        this.request = request;
        this.response = response;
        this.variables = variables;
    }

    /** What stands in the place of {@code {name}} in the route's path. */
    public String variable(String name) {
        return Objects.requireNonNull(variables.get(name), name);
    }

    /** Reads the query alone: the servlet's own parameters would take an upload that curl calls a form for one. */
    public Optional<String> query(String name) {
        try {
            return Stream.of(Objects.toString(request.getQueryString(), "").split("&"))
                    .filter(pair -> pair.startsWith(name + "="))
                    .map(pair -> URLDecoder.decode(pair.substring(name.length() + 1), StandardCharsets.UTF_8))
                    .findFirst();
        } catch (IllegalArgumentException e) {
            throw new HttpError(400, "the parameter '" + name + "' is not URL-encoded");
        }
    }

    public String requiredQuery(String name) {
        return query(name).orElseThrow(() -> new HttpError(400, "the parameter '" + name + "' is missing"));
    }

    /** One of these words; the first if the parameter is absent. */
    public String queryWord(String name, String... words) {
        String word = query(name).orElse(words[0]);
        if (!List.of(words).contains(word)) {
            throw new HttpError(400, "the parameter '" + name + "' must be one of " + String.join(", ", words));
        }
        return word;
    }

    public boolean queryFlag(String name) {
        return queryWord(name, "false", "true").equals("true");
    }

    public OptionalInt queryCount(String name) {
        Optional<String> digits = query(name);
        if (!digits.orElse("0").matches("\\d{1,9}")) {
            throw new HttpError(400, "the parameter '" + name + "' must be a whole number, from 0 to 999999999");
        }
        return digits.stream().mapToInt(Integer::parseInt).findFirst();
    }

    public OptionalDouble queryNumber(String name) {
        try {
            return query(name).stream().mapToDouble(Double::parseDouble).findFirst();
        } catch (NumberFormatException e) {
            throw new HttpError(400, "the parameter '" + name + "' must be a number with a decimal point");
        }
    }

    public Optional<String> header(String name) {
        return Optional.ofNullable(request.getHeader(name));
    }

    /** The body, which is refused unread if it says that it is far too long. */
    public byte[] bytes(int limit) throws IOException {
        if (request.getContentLengthLong() <= limit) {
            byte[] body = request.getInputStream().readNBytes(limit + 1);
            if (body.length <= limit) {
                return body;
            }
        } else if (request.getContentLengthLong() <= MAX_PASSED_OVER) {
            // A client that is cut off while it is still sending may never see the answer.
            request.getInputStream().transferTo(OutputStream.nullOutputStream());
        }
        throw new HttpError(413, "the request is too large: send at most " + limit / 1000 + " kB");
    }

    /** The body as a JSON object with no fields but these. An empty body has none. */
    public Fields fields(String... known) throws IOException {
        return Fields.parse(bytes(MAX_JSON_BYTES), known);
    }

    public void setHeader(String name, String value) {
        response.setHeader(name, value);
    }

    public void reply(Object json) throws IOException {
        reply(200, json);
    }

    public void reply(int status, Object json) throws IOException {
        response.setStatus(status);
        stream(JSON).write(HttpJson.write(json));
    }

    /** Part of a list, with the length of the whole in a header. */
    public void replyPage(List<?> items, int total) throws IOException {
        response.setHeader("Total-Count", Integer.toString(total));
        reply(items);
    }

    /** A download. Whatever is not plain in the file's name becomes an underscore. */
    public OutputStream attachment(String fileName, String mediaType) throws IOException {
        String plain = fileName.replaceAll("[^A-Za-z0-9._-]", "_");
        response.setHeader("Content-Disposition", "attachment; filename=\"" + plain + "\"");
        return stream(mediaType);
    }

    public void replyNothing() {
        response.setStatus(204);
    }

    public OutputStream stream(String mediaType) throws IOException {
        response.setContentType(mediaType);
        return response.getOutputStream();
    }
}
