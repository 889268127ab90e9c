package com.ergolink.itests.dashboard;

import static com.ergolink.itests.dashboard.Waiting.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A real broker on a loopback port, with TLS and a login. It keeps nothing through a restart. */
final class Mosquitto implements AutoCloseable {
    static final Map<String, String> LOGIN = Map.of("ERGOLINK_MQTT_USER", "lab", "ERGOLINK_MQTT_PASSWORD", "geheim");

    final Path certificate;
    final Path key;
    private final Path folder;
    private final int port = Machine.freePort();
    private Process process;

    Mosquitto(Path folder) throws IOException, InterruptedException {
        this.folder = folder;
        certificate = folder.resolve("lab.pem");
        key = folder.resolve("lab.key");
        Programs.run(
                folder,
                "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2"
                        + " -subj /CN=lab -addext subjectAltName=IP:127.0.0.1 -keyout lab.key -out lab.pem");
        Programs.run(folder, "mosquitto_passwd -b -c passwords lab geheim");
        Files.write(
                folder.resolve("mosquitto.conf"),
                List.of(
                        "user " + System.getProperty("user.name"),
                        "listener " + port + " 127.0.0.1",
                        "certfile lab.pem",
                        "keyfile lab.key",
                        "password_file passwords"));
        start();
    }

    String url() {
        return "mqtts://127.0.0.1:" + port;
    }

    void start() throws IOException {
        Path log = folder.resolve("mosquitto.log");
        process = new ProcessBuilder(Programs.find("mosquitto").toString(), "-c", "mosquitto.conf")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        await().untilAsserted(() -> assertThat(log).content().contains("running"));
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
