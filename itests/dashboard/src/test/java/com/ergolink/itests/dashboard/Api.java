package com.ergolink.itests.dashboard;

import static com.ergolink.itests.dashboard.Waiting.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** A client of the API, which holds every answer against the {@link Contract}. Paths are those below {@code /api/}. */
final class Api {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    /** An answer. A body that is no JSON is a text. */
    record Answer(int status, JsonNode body) {
        JsonNode success() {
            assertThat(status).as("the status of %s", body).isBetween(200, 299);
            return body;
        }

        void isRefusal(int expected, String reason) {
            assertThat(status).as("the status of %s", body).isEqualTo(expected);
            assertThat(body.get("error").asText()).contains(reason);
        }
    }

    final Contract contract = new Contract();
    private final HttpClient client;
    private final URI link;

    Api(URI link, HttpClient.Builder client) throws IOException {
        this.link = link;
        this.client = client.version(HttpClient.Version.HTTP_1_1)
                .proxy(HttpClient.Builder.NO_PROXY)
                .build();
    }

    Api(Server server) throws IOException {
        this(server.link(), HttpClient.newBuilder());
    }

    JsonNode get(String path) {
        return call("GET", path, "").success();
    }

    Answer post(String path, String body, String... headers) {
        return call("POST", path, body, headers);
    }

    Answer call(String method, String path, String body, String... headers) {
        HttpRequest.Builder request = authorised(path).method(method, BodyPublishers.ofString(body));
        if (headers.length > 0) {
            request.headers(headers);
        }
        HttpResponse<String> response = send(request);
        JsonNode reply = parse(response.body());
        contract.check(method, response.uri().getRawPath(), parse(body), response.statusCode(), reply);
        return new Answer(response.statusCode(), reply);
    }

    /** The first events of a stream. */
    List<JsonNode> events(String path, int count) {
        HttpResponse<Stream<String>> response = client.sendAsync(
                        authorised(path).build(), BodyHandlers.ofLines())
                .join();
        try (Stream<String> lines = response.body()) {
            List<JsonNode> events = lines.filter(line -> line.startsWith("data: "))
                    .limit(count)
                    .map(line -> parse(line.substring("data: ".length())))
                    .toList();
            events.forEach(event -> contract.checkEvent(response.uri().getPath(), event));
            return events;
        }
    }

    /** A missing node if there is no such device. */
    JsonNode device(String id) {
        return elements(get("devices"))
                .filter(device -> device.get("id").asText().equals(id))
                .findFirst()
                .orElseGet(MAPPER::missingNode);
    }

    void awaitState(String device, String... states) {
        await().untilAsserted(
                        () -> assertThat(device(device).path("state").asText()).isIn((Object[]) states));
    }

    /** Stops all machines, and waits until each session has its result. */
    void stopAll() {
        post("stop", "").success();
        await().until(() -> elements(get("sessions")).allMatch(session -> session.hasNonNull("result")));
    }

    HttpRequest.Builder authorised(String path) {
        return anonymous("/api/" + path).header("Authorization", "Bearer " + Server.TOKEN);
    }

    HttpRequest.Builder anonymous(String wholePath) {
        return HttpRequest.newBuilder(link.resolve(wholePath)).timeout(Waiting.PATIENCE);
    }

    HttpResponse<String> send(HttpRequest.Builder request) {
        return client.sendAsync(request.build(), BodyHandlers.ofString()).join();
    }

    static Stream<JsonNode> elements(JsonNode array) {
        return StreamSupport.stream(array.spliterator(), false);
    }

    private static JsonNode parse(String text) {
        try {
            return MAPPER.readTree(text);
        } catch (JsonProcessingException noJson) {
            return TextNode.valueOf(text);
        }
    }
}
