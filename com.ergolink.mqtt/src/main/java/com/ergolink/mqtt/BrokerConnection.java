package com.ergolink.mqtt;

import com.ergolink.api.Sample;
import java.net.UnknownHostException;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.function.BiConsumer;
import javax.net.ssl.SSLException;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.jspecify.annotations.Nullable;

/** One connection to the broker, from its opening to its loss. */
final class BrokerConnection implements TopicWriter, AutoCloseable {
    private static final long PATIENCE_MILLIS = 5_000;
    private static final int REFUSED_SUBSCRIPTION = 0x80;

    private final MqttAsyncClient client;
    private final Broker broker;
    private final CountDownLatch lost = new CountDownLatch(1);

    BrokerConnection(Broker broker, BiConsumer<String, byte[]> arrivals) throws MqttException {
        this.broker = broker;
        client = new MqttAsyncClient(broker.pahoUri(), broker.clientId(), new MemoryPersistence());
        client.setCallback(new MqttCallback() {
            @Override
            public void connectionLost(Throwable cause) {
                lost.countDown();
            }

            @Override
            public void messageArrived(String topic, MqttMessage message) {
                arrivals.accept(topic, message.getPayload());
            }

            @Override
            public void deliveryComplete(IMqttDeliveryToken token) {}
        });
    }

    void open() throws MqttException {
        client.connect(broker.connectOptions()).waitForCompletion(2 * PATIENCE_MILLIS);
    }

    void subscribe() throws MqttException {
        var subscription = client.subscribe(Topic.EVERYTHING, 0);
        subscription.waitForCompletion(PATIENCE_MILLIS);
        if (subscription.getGrantedQos()[0] == REFUSED_SUBSCRIPTION) {
            throw new MqttException(MqttException.REASON_CODE_SUBSCRIBE_FAILED);
        }
    }

    /** Waits for each line, so that a slow broker fills the lab's bounded backlog and not Paho's endless queue. */
    @Override
    public void send(Topic topic, Map<String, ? extends @Nullable Object> line, boolean retained) {
        if (lost.getCount() == 0) {
            return;
        }
        try {
            int quality = topic.type().equals(Sample.TYPE) ? 0 : 1;
            client.publish(topic.toString(), ReceivedLine.write(line), quality, retained)
                    .waitForCompletion(PATIENCE_MILLIS);
        } catch (MqttException e) {
            lost.countDown();
        }
    }

    void awaitLoss() throws InterruptedException {
        lost.await();
    }

    /** Drops the line without a DISCONNECT, so that the broker tells the others with our will. */
    @Override
    public void close() {
        lost.countDown();
        try {
            client.disconnectForcibly(0, 0, false);
            client.close(true);
        } catch (MqttException stillConnecting) {
            // Paho refuses while a handshake is under way, which its own timeout ends.
        }
    }

    /** Why a connection could not be made, with the cure. */
    static String explain(MqttException failure) {
        int code = failure.getReasonCode();
        Throwable cause = failure.getCause();
        if (code == MqttException.REASON_CODE_FAILED_AUTHENTICATION
                || code == MqttException.REASON_CODE_NOT_AUTHORIZED) {
            return "it refused the login: check ERGOLINK_MQTT_USER and ERGOLINK_MQTT_PASSWORD";
        }
        if (code == MqttException.REASON_CODE_SUBSCRIBE_FAILED) {
            return "it refused the subscription: let this user read ergolink/#";
        }
        if (cause instanceof SSLException) {
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            return "TLS failed (" + cause.getMessage() + "): check the host's name, the port and --mqtt-ca";
        }
        if (cause instanceof UnknownHostException) {
            return "there is no such host";
        }
        return "it does not answer as a broker: check that it runs, and whether that port wants mqtts://";
    }
}
