package com.ergolink.itests.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;

/** The part of {@link ApiTest}'s story that moves no machine: results, subjects, the bin, protocols and the set-up. */
record LabRecordsStory(Api api, Path recordings) {
    private static final String HOSTILE = "../=<b>'a'/b";
    private static final String ENCODED = URLEncoder.encode(HOSTILE, StandardCharsets.UTF_8);
    private static final String TEST = "recordings/earlier";

    void play() throws IOException {
        EarlierRecording.write(
                recordings.resolve("earlier"), "S-old", Instant.parse("2020-01-01T09:00:00Z"), 1, 1.3, 2, 3.2, 5, 8);
        addToTheResults();
        fileItAnew();
        keepAProtocol();
        setTheLabUp();
    }

    private void addToTheResults() {
        api.post(TEST + "/entries", "{\"stage\":2,\"lactate\":\"1,4\",\"bp\":\"180/95\"}")
                .success();
        api.post(TEST + "/entries", "{\"stage\":2,\"bp\":null}").success();
        api.post(TEST + "/entries", "{\"stage\":2,\"rpe\":99}").isRefusal(422, "RPE");
        api.post(TEST + "/entries", "{\"stage\":2}").isRefusal(400, "at least one");
        api.post(TEST + "/left-out", "{\"stage\":1,\"left_out\":true}").success();
        api.post(TEST + "/facts", "{\"end_reason\":\"leg fatigue\"}").success();
        JsonNode results = api.get(TEST + "/results?language=de");
        assertThat(results.get("stages").findValuesAsText("lactate")).startsWith("1", "1.4");
        assertThat(results.get("stages").findValues("bp")).isEmpty();
        assertThat(results.get("stages").findValues("left_out")).hasSize(1);
        assertThat(results.get("end_reason").asText()).isEqualTo("leg fatigue");

        JsonNode analysis = results.at("/analyses/0");
        String option = analysis.at("/choices/0/options/0/id").asText();
        api.post(
                        TEST + "/choices",
                        "{\"analysis\":" + analysis.get("id") + ",\"choice\":" + analysis.at("/choices/0/id")
                                + ",\"option\":\"" + option + "\"}")
                .success();
        assertThat(api.get(TEST + "/results").at("/analyses/0/choices/0/chosen").asText())
                .isEqualTo(option);
        assertThat(api.get(TEST + "/workout").get("steps")).hasSize(6);
        assertThat(api.get("formats").get("html").asText()).startsWith("text/html");
    }

    private void fileItAnew() {
        assertThat(api.get("subject?id=S-old").get("saved").asBoolean()).isFalse();
        api.post("subjects", "{\"id\":\"" + HOSTILE + "\"}").success();
        api.post("subjects", "{\"id\":\"" + HOSTILE + "\"}").isRefusal(409, "");
        api.call("PUT", "subject?id=" + ENCODED, "{\"name\":\"Test Person\",\"date_of_birth\":\"1990-02-03\"}")
                .success();
        api.post(TEST + "/move", "{\"subject\":\"" + HOSTILE + "\"}").success();
        assertThat(api.get("subjects?q=person").findValuesAsText("tests")).containsExactly("1");
        assertThat(api.get("recordings?q=person&limit=5").findValuesAsText("name"))
                .containsExactly("earlier");
        assertThat(api.get("recordings?subject=" + ENCODED + "&offset=1")).isEmpty();
        api.call("GET", "recordings?limit=-1", "").isRefusal(400, "limit");
        assertThat(api.get("subject/export?anonymous=true&id=" + ENCODED).asText())
                .startsWith("PK");

        api.call("DELETE", TEST, "").success();
        api.call("GET", TEST, "").isRefusal(404, "");
        assertThat(api.get("bin").findValuesAsText("name")).containsExactly("earlier");
        api.post("bin/earlier/restore", "").success();
        api.call("DELETE", TEST, "").success();
        api.call("DELETE", "bin/earlier", "").success();
        api.call("DELETE", "subject?id=" + ENCODED, "").success();
        assertThat(api.get("subjects?q=person")).isEmpty();
    }

    private void keepAProtocol() {
        String key = api.post("workouts?save=true&name=" + ENCODED + ".csv", "duration,power\n3:00,75\n")
                .success()
                .get("key")
                .asText();
        String query = "?key=" + URLEncoder.encode(key, StandardCharsets.UTF_8);
        assertThat(api.get("workouts").findValuesAsText("name")).contains(HOSTILE);
        assertThat(api.get("workout" + query).get("duration").asInt()).isEqualTo(180);
        assertThat(recordings.resolve("workouts").toFile().list()).hasSize(1);
        api.call("DELETE", "workouts" + query, "").success();
        api.call("GET", "workout" + query, "").isRefusal(404, "saved");
    }

    private void setTheLabUp() throws IOException {
        String port = "tcp://127.0.0.1:" + Machine.freePort();
        api.post("ports", "{\"port\":\"" + port + "\"}").success();
        assertThat(api.get("ports").findValuesAsText("address")).contains(port);
        api.call("DELETE", "ports?address=" + port, "").success();
        Path file = Files.writeString(recordings.resolveSibling("private.txt"), "private");
        for (String address : List.of(file.toString(), "replay://" + file, file.getParent() + "/*")) {
            api.post("ports", "{\"port\":\"" + address + "\"}").isRefusal(422, "no port that can be added");
        }
        api.post("devices/belt/name", "{\"name\":\"" + HOSTILE + "\"}").success();
        assertThat(api.device("belt").get("name").asText()).isEqualTo(HOSTILE);

        assertThat(api.post("lab", "{\"name\":\"" + HOSTILE + "\"}")
                        .success()
                        .get("name")
                        .asText())
                .isEqualTo(HOSTILE);
        api.call("PUT", "lab/logo", "PK, a bundle").isRefusal(422, "PNG");
        api.call("PUT", "lab/logo", "<svg xmlns=\"http://www.w3.org/2000/svg\"/>")
                .success();
        assertThat(api.get("lab").get("logo").asText()).startsWith("data:image/svg+xml");
        assertThat(api.call("DELETE", "lab/logo", "").success().get("logo").isNull())
                .isTrue();
        api.post("limits", "{\"power\":-1}").isRefusal(422, "max.power");
        assertThat(api.get("limits").get("power").asInt()).isEqualTo(800);
    }
}
