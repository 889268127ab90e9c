package com.ergolink.itests.dashboard;

import static com.ergolink.itests.dashboard.Waiting.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** A program that has started a session, and renews its lease until it is closed. */
final class Controller implements AutoCloseable {
    final String path;
    private final Api api;
    private final String key;
    private final ScheduledExecutorService renewals = Executors.newSingleThreadScheduledExecutor();

    Controller(Api api, String order) {
        JsonNode session = api.post("sessions", order).success();
        this.api = api;
        path = "sessions/" + session.get("id").asText();
        key = session.get("key").asText();
        HttpRequest.Builder renewal =
                api.authorised(path + "/renew").header("Ergolink-Key", key).POST(BodyPublishers.noBody());
        renewals.scheduleWithFixedDelay(() -> api.send(renewal), 0, 250, TimeUnit.MILLISECONDS);
    }

    Api.Answer command(String name, String body) {
        return api.post(path + "/" + name, body, "Ergolink-Key", key);
    }

    JsonNode session() {
        return api.get(path);
    }

    void awaitProgress(String field, String value) {
        await().untilAsserted(
                        () -> assertThat(session().get("progress").get(field).asText())
                                .as("%s", session())
                                .isEqualTo(value));
    }

    JsonNode awaitResult() {
        return await().until(() -> session().get("result"), JsonNode::isObject);
    }

    @Override
    public void close() {
        renewals.shutdownNow();
    }
}
