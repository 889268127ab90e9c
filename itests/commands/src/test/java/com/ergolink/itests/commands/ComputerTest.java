package com.ergolink.itests.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.sim.Simulation;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;

/** What differs from one lab's computer to the next. These run on the newest JDK that is installed. */
class ComputerTest extends Room {
    private static final String NEWEST_JAVA = Jdks.newest().toString();

    @Test
    void aRunIsRecordedWithoutAWarningAndLoggedWithoutItsSubject() throws Exception {
        Simulation bike = plugIn("daum-bike");
        Files.writeString(folder.resolve("table.csv"), "duration,power (W)\n3,80");
        Launch run = start(
                        "run table.csv --out Testperson --subject Testperson --yes --port " + bike.port(),
                        Map.of("JAVA_HOME", NEWEST_JAVA))
                .exits(0);

        assertThat(run.errors()).doesNotContain("WARNING", "ergolink:");
        assertThat(Files.readString(folder.resolve("Testperson/bike-1.csv"))).contains(",80");
        assertThat(Files.readString(folder.resolve("ergolink/ergolink.log")))
                .contains("run, Java " + Jdks.version(Jdks.newest()), "driver daum", "confirmed true")
                .doesNotContain("Testperson");
        assertThat(temporaryFiles()).isEmpty();
    }

    @Test
    void theDashboardOpensAndAnswersUnderTlsToEachOfItsNames() throws Exception {
        String request = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key.pem"
                + " -out cert.pem -subj /CN=lab.example -addext subjectAltName=DNS:lab.example";
        assertThat(new ProcessBuilder(request.split(" "))
                        .directory(folder.toFile())
                        .start()
                        .waitFor())
                .isZero();
        Path browser =
                Files.writeString(folder.resolve("browser"), "#!/bin/sh\necho \"$1\" > link.new; mv link.new link");
        Files.setPosixFilePermissions(browser, PosixFilePermissions.fromString("rwx------"));
        Launch serve = start(
                "serve --open --http 127.0.0.1:0 --tls-cert cert.pem --tls-key key.pem --host-name room-2 --port "
                        + plugIn("symeo").port(),
                Map.of("JAVA_HOME", NEWEST_JAVA, "BROWSER", browser.toString()));
        Launch.until(() -> Files.exists(folder.resolve("link")));
        URI link = URI.create(Files.readString(folder.resolve("link")).strip());

        assertThat(link.getFragment()).startsWith("token=");
        for (String name : List.of("lab.example", "localhost", "127.0.0.1", "room-2")) {
            assertThat(page(name, link.getPort())).as(name).startsWith("HTTP/1.1 200");
        }
        assertThat(page("elsewhere.example", link.getPort())).matches("(?s)HTTP/1.1 4.*");
        assertThat(serve.errors()).doesNotContain("WARNING", "ergolink:");
        assertThat(Files.readString(folder.resolve("ergolink/ergolink.log"))).contains("org.eclipse.jetty");

        serve.close();
        start("drivers").exits(0);
        assertThat(temporaryFiles()).as("after a kill and the next start").isEmpty();
    }

    /** Connects to our server on loopback, and names the host only in the request. */
    private String page(String host, int port) throws Exception {
        KeyStore trusted = KeyStore.getInstance("PKCS12");
        trusted.load(null, null);
        try (InputStream pem = Files.newInputStream(folder.resolve("cert.pem"))) {
            trusted.setCertificateEntry(
                    "lab", CertificateFactory.getInstance("X.509").generateCertificate(pem));
        }
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(trusted);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(null, trust.getTrustManagers(), null);
        try (Socket socket = tls.getSocketFactory().createSocket(InetAddress.getLoopbackAddress(), port)) {
            String request = "GET / HTTP/1.1\r\nHost: " + host + ":" + port + "\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private List<Path> temporaryFiles() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("tmp"))) {
            return files.toList();
        }
    }
}
