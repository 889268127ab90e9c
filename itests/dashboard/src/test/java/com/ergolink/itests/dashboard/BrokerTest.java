package com.ergolink.itests.dashboard;

import static com.ergolink.itests.dashboard.Waiting.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Two Ergolink processes, joined by a real Mosquitto. The desk serves its API over TLS. */
@Timeout(120)
class BrokerTest {
    private static final String MIRROR = "room.belt";

    @TempDir
    Path folder;

    @Test
    void aTestAndItsWatcherOutlastARestartOfTheBroker() throws Exception {
        try (Mosquitto broker = new Mosquitto(folder);
                Machine belt = Machine.start("coscom4-treadmill");
                Server roomServer = join(broker, "room", "--port", belt.portNamed("belt"));
                Server deskServer = join(
                        broker,
                        "desk",
                        "--mqtt-subscribe",
                        "--tls-cert",
                        broker.certificate.toString(),
                        "--tls-key",
                        broker.key.toString())) {
            Api room = new Api(roomServer);
            Api desk = new Api(deskServer.link(), HttpClient.newBuilder().sslContext(trusting(broker.certificate)));
            assertThat(deskServer.link()).hasScheme("https");
            desk.awaitState(MIRROR, "idle");
            String recording = desk.post("observation/start", "")
                    .success()
                    .get("recording")
                    .asText();

            try (Controller test = new Controller(room, "{\"machine\":\"belt\",\"confirmed\":true}")) {
                test.awaitProgress("phase", "running");
                test.command("load", "{\"speed\":0.5}").success();
                awaitSpeed(desk, 0.5);
                desk.post("sessions", "{\"machine\":\"room.belt\",\"confirmed\":true}")
                        .isRefusal(422, "another room");
                assertThat(desk.post("stop", "").success()).isEmpty();

                broker.close();
                desk.awaitState(MIRROR, "detached");
                roomServer.awaitLog("the connection was lost");
                test.command("load", "{\"speed\":0.75}").success();
                await().until(() -> belt.targetSpeed() == 0.75);

                broker.start();
                desk.awaitState(MIRROR, "controlled");
                awaitSpeed(desk, 0.75);
                test.command("finish", "").success();
                assertThat(test.awaitResult().get("completed").asBoolean()).isTrue();
            }

            desk.awaitState(MIRROR, "stopped");
            roomServer.close();
            await().until(() -> desk.device(MIRROR).get("reason").asText().equals("room is offline"));
            desk.post("observation/finish", "").success();
            assertThat(deskServer.recordings().resolve(recording).resolve(MIRROR + ".csv"))
                    .content()
                    .contains(",0.5,", ",0.75,");
        }
    }

    private Server join(Mosquitto broker, String lab, String... options) throws IOException {
        Stream<String> joining =
                Stream.of("--mqtt", broker.url(), "--mqtt-ca", broker.certificate.toString(), "--lab", lab);
        return new Server(
                folder.resolve(lab),
                Mosquitto.LOGIN,
                Stream.concat(joining, Stream.of(options)).toArray(String[]::new));
    }

    private static void awaitSpeed(Api desk, double speed) {
        await().until(() -> Api.elements(desk.device(MIRROR).path("readings"))
                .anyMatch(reading -> reading.get("channel").asText().equals("speed")
                        && reading.get("value").asDouble() == speed
                        && !reading.get("stale").asBoolean()));
    }

    private static SSLContext trusting(Path certificate) throws IOException, GeneralSecurityException {
        KeyStore trusted = KeyStore.getInstance("PKCS12");
        trusted.load(null, null);
        try (InputStream pem = Files.newInputStream(certificate)) {
            trusted.setCertificateEntry(
                    "lab", CertificateFactory.getInstance("X.509").generateCertificate(pem));
        }
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(trusted);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        return context;
    }
}
