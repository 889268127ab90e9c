package com.ergolink.itests.dashboard;

import static com.ergolink.itests.dashboard.Waiting.await;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.sim.Journal;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The HTTP API of a real process, with a simulated belt and radar. */
@Timeout(120)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ApiTest {
    private static final String MANUAL = "{\"machine\":\"belt\",\"confirmed\":true}";

    @TempDir
    static Path folder;

    private static Machine belt;
    private static Machine radar;
    private static Server server;
    private static Api api;

    @BeforeAll
    static void serve() throws IOException {
        belt = Machine.start("coscom4-treadmill");
        radar = Machine.start("symeo");
        server = new Server(folder, Map.of(), "--port", belt.portNamed("belt"), "--port", radar.portNamed("radar"));
        api = new Api(server);
        api.awaitState("belt", "idle");
        api.awaitState("radar", "idle");
    }

    @AfterAll
    static void close() {
        server.close();
        belt.close();
        radar.close();
    }

    @Test
    void aTestIsFinishedWithAReasonAndASecondCallEndsItsRecovery() {
        String order = MANUAL.replace("}", ",\"rest\":60,\"recovery\":60,\"devices\":[],\"examiner\":\"E-1\"}");
        try (Controller test = new Controller(api, order)) {
            test.awaitProgress("phase", "rest");
            api.awaitState("belt", "controlled");
            test.command("load", "{\"speed\":0.5}").success();
            test.awaitProgress("stage_number", "1");
            test.command("finish", "{\"reason\":\"leg fatigue\"}").success();
            test.awaitProgress("phase", "recovery");
            assertThat(test.session().at("/progress/stop/confirmed").asBoolean())
                    .isTrue();
            test.command("finish", "").success();

            assertThat(test.awaitResult().get("end_reason").asText()).isEqualTo("leg fatigue");
            assertThat(api.get("recordings/" + test.session().get("recording").asText())
                            .get("devices"))
                    .hasToString("[\"belt\"]");
        }
    }

    /** One story, because only the whole of it can show that no operation is left out. */
    @Test
    void everyOperationAnswersAsItIsDescribed() throws IOException {
        api.post("observation/start", "").success();
        lookAround();
        String recording = steerAWorkout();
        setALoadByHand();
        abandonACheck();
        api.post("observation/finish", "").success();

        assertThat(api.get("recordings").findValuesAsText("name")).contains(recording);
        assertThat(api.get("recordings/" + recording).at("/subject/id").asText())
                .isEqualTo("S-1");
        assertThat(api.get("recordings/" + recording + "/export/html").asText()).contains("lactate");
        assertThat(api.post("stop", "").success().findValuesAsText("confirmed")).containsExactly("true");
        new LabRecordsStory(api, server.recordings()).play();
        assertThat(api.contract.untried()).isEmpty();
    }

    private static void lookAround() {
        assertThat(api.get("openapi.json").get("openapi").asText()).startsWith("3.1");
        assertThat(api.get("drivers").findValuesAsText("driver")).contains("coscom4", "symeo");
        assertThat(api.get("workouts").findValuesAsText("id")).contains("bruce");
        assertThat(api.get("overview").get("ports")).hasSize(2);
        assertThat(api.events("overview/stream", 2)).hasSize(2);
        assertThat(api.events("events", 2))
                .allMatch(line -> line.get("type").asText().equals("attached"));
        assertThat(api.events("events?types=sample", 3)).allMatch(line -> line.has("values"));
        await().until(() ->
                api.get("devices/radar/history").findValuesAsText("channel").contains("range"));
    }

    private static String steerAWorkout() {
        String key = api.post("workouts?name=steps.csv", "duration,speed (km/h)\n60,2\n60,3\n60,4\n")
                .success()
                .get("key")
                .asText();
        String choice = "\"machine\":\"belt\",\"workout\":\"" + key + "\"";
        assertThat(api.post("workouts/check", "{" + choice + "}")
                        .success()
                        .get("fits")
                        .asBoolean())
                .isTrue();
        try (Controller test =
                new Controller(api, "{" + choice + ",\"confirmed\":true,\"subject\":{\"id\":\"S-1\"}}")) {
            test.command("renew", "").success();
            test.awaitProgress("phase", "running");
            assertThat(api.get(test.path + "/workout").get("steps")).hasSize(3);
            test.command("hold", "").success();
            test.awaitProgress("phase", "held");
            test.command("resume", "").success();
            test.command("skip", "").success();
            await().until(() -> api.device("belt").hasNonNull("warning"));
            test.awaitProgress("stage", "2");
            api.post(test.path + "/markers", "{\"text\":\"lactate\",\"value\":2.4}")
                    .success();
            test.command("load", "{\"speed\":1}").isRefusal(409, "a workout sets");
            test.command("cool-down", "").success();
            assertThat(api.post("devices/belt/stop", "")
                            .success()
                            .get("confirmed")
                            .asBoolean())
                    .isTrue();
            assertThat(test.awaitResult().get("cause").asText()).isEqualTo("requested");
            test.command("renew", "").isRefusal(409, "over");
            return test.session().get("recording").asText();
        }
    }

    private static void abandonACheck() {
        assertThat(api.get("devices/belt/check-load").get("speed").asDouble()).isBetween(0.8, 0.9);
        api.post("checks", "{\"machine\":\"belt\"}").isRefusal(422, "nobody is on");
        JsonNode check = api.post("checks", MANUAL).success();
        String path = "checks/" + check.get("id").asText();
        api.post(path + "/renew", "", "Ergolink-Key", check.get("key").asText()).success();
        api.post(path + "/renew", "").isRefusal(403, "controller");

        JsonNode ended =
                await().until(() -> api.get(path), json -> json.get("ended").asBoolean());
        assertThat(ended.get("interruption").asText()).contains("keep-alive");
        assertThat(belt.targetSpeed()).isZero();
    }

    private static void setALoadByHand() {
        try (Controller hand = new Controller(api, MANUAL)) {
            hand.awaitProgress("phase", "running");
            api.post("sessions", MANUAL).isRefusal(422, "HTTP API");
            api.post(hand.path + "/load", "{\"speed\":1}").isRefusal(403, "controller");
            hand.command("load", "{\"speed\":7}").isRefusal(422, "km/h");
            hand.command("load", "{\"speed\":-1}").isRefusal(422, "0 or more");
            api.post("limits", "{\"speed\":7}").isRefusal(409, "during a test");
            api.post("limits", "{\"speed\":5}").success();
            hand.command("load", "{\"speed\":5.5}").isRefusal(422, "18 km/h");
            hand.command("confirm-start", "").success();
            hand.command("load", "{\"speed\":0.5}").success();
            await().until(() -> belt.targetSpeed() == 0.5);
            assertThat(api.get("sessions").findValues("key")).isEmpty();
            hand.command("finish", "").success();
            assertThat(hand.awaitResult().get("completed").asBoolean()).isTrue();
            assertThat(belt.targetSpeed()).isZero();
        }
    }

    @Test
    void thePythonClientInTheManualRunsAsPrinted() throws IOException, InterruptedException {
        Matcher code = Pattern.compile("(?s)```python\n(.*?)```")
                .matcher(Files.readString(Server.ROOT.resolve("docs/http-api.md")));
        assertThat(code.find()).isTrue();
        ProcessBuilder python = new ProcessBuilder(Programs.find("python3").toString(), "-c", code.group(1))
                .directory(folder.toFile())
                .redirectInput(Files.writeString(folder.resolve("enter"), "\n").toFile())
                .redirectErrorStream(true);
        python.environment()
                .putAll(Map.of(
                        "ERGOLINK_URL",
                        "http://" + server.link().getAuthority(),
                        "ERGOLINK_TOKEN",
                        Server.TOKEN,
                        "no_proxy",
                        "*"));

        Process client = python.start();

        assertThat(new String(client.getInputStream().readAllBytes(), UTF_8)).endsWith("stop confirmed: True\n");
        assertThat(client.waitFor()).isZero();
        assertThat(folder.resolve("walk-export.csv")).content().contains("speed", "0.83");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"machine":"belt","workout":"bruce"}                          | 422 | a person
            {"machine":"belt","confirmed":"yes"}                          | 400 | true or false
            {"machine":"belt","confirmed":true,"max_heartrate":170}       | 400 | max_heartrate
            {"machine":"belt","confirmed":false,"confirmed":true}         | 400 | Duplicate
            {"machine":"belt","confirmed":true}{"max_heart_rate":170}     | 400 | one JSON object
            {"machine":"belt","confirmed":true,"subject":{"height":1.8}}  | 422 | cm
            {"machine":"belt","confirmed":true,"workout":"who"}           | 422 | no speed
            {"machine":"belt","confirmed":true,"workout":"stdout"}        | 422 | built-in
            {"machine":"radar","confirmed":true}                          | 422 | radar
            {"machine":"rower","confirmed":true}                          | 404 | rower
            [1]                                                           | 400 | one JSON object
            {"machine":                                                   | 400 | one JSON object
            """)
    void aBadStartIsRefusedWithItsReasonAndStartsNothing(String order, int status, String reason) {
        List<String> before = api.get("sessions").findValuesAsText("recording");

        api.post("sessions", order).isRefusal(status, reason);

        assertThat(api.get("sessions").findValuesAsText("recording")).isEqualTo(before);
    }

    @Test
    void tooLargeABodyIsRefused() throws IOException {
        api.post("sessions", " ".repeat(64_001)).isRefusal(413, "64 kB");
        try (Socket upload = ask("POST /api/workouts", "localhost", "Content-Length: 10000001\r\n")) {
            assertThat(statusOf(upload)).isEqualTo(413);
        }
    }

    @Test
    void theTokenTheOriginAndTheHostAreChecked() throws IOException {
        assertThat(api.send(api.anonymous("/api/devices")).statusCode()).isEqualTo(401);
        assertThat(api.send(api.anonymous("/api/stop").POST(BodyPublishers.noBody()))
                        .statusCode())
                .isEqualTo(401);
        assertThat(api.send(api.authorised("devices").header("Origin", "http://other.example"))
                        .statusCode())
                .isEqualTo(403);
        try (Socket foreign = ask("GET /api/devices", "other.example", "")) {
            assertThat(statusOf(foreign)).isEqualTo(403);
        }
        assertThat(api.send(api.anonymous("/"))
                        .headers()
                        .firstValue("Content-Security-Policy")
                        .orElseThrow())
                .contains("default-src 'none'", "frame-ancestors 'none'")
                .doesNotContain("unsafe");
    }

    @Test
    void nothingOutsideTheRecordingsFolderIsRead() throws IOException {
        api.post("observation/start", "").success();
        String name =
                api.post("observation/finish", "").success().get("recording").asText();
        Path outside = Files.move(server.recordings().resolve(name), folder.resolve("outside"));
        Files.createSymbolicLink(server.recordings().resolve("link"), outside);

        assertThat(api.get("recordings").findValuesAsText("name")).doesNotContain("link");
        for (String path : List.of(
                "/api/recordings/link",
                "/api/recordings/..%2Foutside",
                "/api/recordings/%2E%2E",
                "/js/..%2F..%2Fopenapi.json")) {
            try (Socket request = ask("GET " + path, "localhost", "")) {
                assertThat(statusOf(request)).as(path).isIn(400, 404);
            }
        }
    }

    @Test
    void aStopGetsThroughWhileStalledClientsHoldEveryOtherPlace() throws IOException {
        List<Socket> stalled = new ArrayList<>();
        try {
            for (int i = 0; i < 40; i++) {
                stalled.add(ask("GET /api/events?types=none", "localhost", ""));
                stalled.add(ask("POST /api/workouts/check", "localhost", "Content-Length: 10\r\n"));
            }
            await().until(() -> api.send(api.authorised("devices")).statusCode() == 429);

            assertThat(api.post("stop", "").success().findValuesAsText("confirmed"))
                    .containsExactly("true");
        } finally {
            for (Socket socket : stalled) {
                socket.close();
            }
        }
        await().until(() -> api.send(api.authorised("devices")).statusCode() == 200);
        await().until(() -> !api.events("events", 1).isEmpty());
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void endingTheServerStopsTheBeltAndFinishesTheRecording() throws IOException {
        try (Controller test = new Controller(api, "{\"machine\":\"belt\",\"workout\":\"bruce\",\"confirmed\":true}")) {
            test.awaitProgress("phase", "running");
            Path recording =
                    server.recordings().resolve(test.session().get("recording").asText());

            assertThat(server.terminate()).isZero();

            assertThat(belt.targetSpeed()).isZero();
            assertThat(belt.simulation().journal().count(Journal.Type.FAILSAFE_FIRED))
                    .isZero();
            assertThat(recording.resolve("recording.json")).content().contains("\"outcome\"");
            assertThat(server.log()).doesNotContain("Exception", "INFO");
        }
    }

    /** Sends a request's head as it is written, which an HTTP client would not. */
    private static Socket ask(String line, String host, String headers) throws IOException {
        Socket socket = new Socket(server.link().getHost(), server.link().getPort());
        String head =
                line + " HTTP/1.1\r\nHost: " + host + "\r\nAuthorization: Bearer " + Server.TOKEN + "\r\n" + headers;
        socket.getOutputStream().write((head + "\r\n").getBytes(UTF_8));
        return socket;
    }

    private static int statusOf(Socket socket) throws IOException {
        String start = new String(socket.getInputStream().readNBytes("HTTP/1.1 200".length()), UTF_8);
        return Integer.parseInt(start.substring("HTTP/1.1 ".length()));
    }
}
