package com.ergolink.mqtt;

import com.ergolink.api.RefusedException;
import com.ergolink.api.serve.BrokerOptions;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.Optional;
import javax.net.SocketFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;

/** A broker, and who we are to it: the user's options, checked. */
final class Broker {
    private static final int KEEP_ALIVE_SECONDS = 5;

    private final BrokerOptions options;
    private final boolean tls;
    private final String hostAndPort;
    private final String lab;
    private final Optional<SocketFactory> sockets;

    Broker(BrokerOptions options) {
        URI url = parse(options.url());
        this.options = options;
        this.tls = url.getScheme().equalsIgnoreCase("mqtts");
        int usualPort = tls ? 8883 : 1883;
        this.hostAndPort = url.getHost() + ":" + (url.getPort() < 0 ? usualPort : url.getPort());
        this.lab = options.lab().orElseGet(Broker::computerName);
        if (!Topic.LAB.matcher(lab).matches()) {
            throw new RefusedException(
                    "'" + lab + "' is no name for a lab: give --lab up to 32 letters, digits, dashes and underscores");
        }
        if (options.authority().isPresent() && !tls) {
            throw new RefusedException("a CA file was given, but " + url() + " has no TLS: write mqtts://");
        }
        this.sockets = options.authority().map(Broker::trusting);
    }

    String lab() {
        return lab;
    }

    String url() {
        return (tls ? "mqtts://" : "mqtt://") + hostAndPort;
    }

    String pahoUri() {
        return (tls ? "ssl://" : "tcp://") + hostAndPort;
    }

    /** Always the same, so that the broker ends a dead connection, and sends its will, before it takes the new one. */
    String clientId() {
        return "ergolink-" + lab;
    }

    MqttConnectOptions connectOptions() {
        MqttConnectOptions connect = new MqttConnectOptions();
        connect.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
        connect.setKeepAliveInterval(KEEP_ALIVE_SECONDS);
        connect.setConnectionTimeout(KEEP_ALIVE_SECONDS);
        connect.setWill(Topic.presenceOf(lab).toString(), ReceivedLine.write(Publisher.absence()), 1, true);
        sockets.ifPresent(connect::setSocketFactory);
        options.user().ifPresent(user -> {
            connect.setUserName(user);
            connect.setPassword(options.password().toCharArray());
        });
        return connect;
    }

    private static URI parse(String text) {
        if (text.contains("@")) {
            throw new RefusedException("the broker's URL holds credentials, which others on this computer could read:"
                    + " put them in ERGOLINK_MQTT_USER and ERGOLINK_MQTT_PASSWORD");
        }
        String cure = "'" + text + "' is no broker: write mqtt://host:port or mqtts://host:port";
        try {
            URI url = new URI(text);
            if (text.matches("(?i)mqtts?://[^/?#]+/?") && url.getHost() != null && url.getPort() <= 65_535) {
                return url;
            }
            throw new RefusedException(cure);
        } catch (URISyntaxException e) {
            throw new RefusedException(cure, e);
        }
    }

    private static String computerName() {
        try {
            Path file = Path.of("/etc/hostname");
            String name = Files.isReadable(file)
                    ? Files.readString(file).strip()
                    : InetAddress.getLocalHost().getHostName();
            String label = name.replaceFirst("\\..*", "");
            return label.substring(0, Math.min(label.length(), 32));
        } catch (IOException e) {
            throw new RefusedException("this computer has no name to publish under: give one with --lab", e);
        }
    }

    private static SocketFactory trusting(Path file) {
        String cure = "the CA file " + file + " holds no certificate: give a PEM file with BEGIN CERTIFICATE in it";
        try (InputStream pem = Files.newInputStream(file)) {
            KeyStore trusted = KeyStore.getInstance("PKCS12");
            trusted.load(null, null);
            for (Certificate authority : CertificateFactory.getInstance("X.509").generateCertificates(pem)) {
                trusted.setCertificateEntry("ca" + trusted.size(), authority);
            }
            if (trusted.size() == 0) {
                throw new RefusedException(cure);
            }
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(trusted);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, trust.getTrustManagers(), null);
            return context.getSocketFactory();
        } catch (IOException e) {
            throw new RefusedException("cannot read the CA file " + file + ": check its path and permissions", e);
        } catch (GeneralSecurityException e) {
            throw new RefusedException(cure, e);
        }
    }
}
