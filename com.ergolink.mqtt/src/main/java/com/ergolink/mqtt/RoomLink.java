package com.ergolink.mqtt;

import com.ergolink.api.Lab;
import com.ergolink.api.LabClock;
import com.ergolink.api.Registration;
import com.ergolink.api.Subscription;
import java.time.Duration;
import java.util.function.Consumer;
import org.eclipse.paho.client.mqttv3.MqttException;

/** Keeps a lab connected to its broker, on a thread of its own, so that an outage disturbs nothing else. */
final class RoomLink implements Registration {
    private static final Duration RETRY = Duration.ofSeconds(1);
    private static final Duration BRIEF = Duration.ofSeconds(3);
    private static final int BRIEF_TIMES_THAT_SUGGEST_A_TWIN = 3;

    private final Broker broker;
    private final boolean subscribe;
    private final Consumer<String> news;
    private final Publisher publisher;
    private final OtherRooms others;
    private final Subscription subscription;
    private final Thread thread = new Thread(this::stayConnected, "ergolink-mqtt");
    private volatile boolean closed;
    private String lastNews = "";
    private int briefConnections;

    RoomLink(Lab lab, LabClock clock, Broker broker, boolean subscribe, Consumer<String> news) {
        this.broker = broker;
        this.subscribe = subscribe;
        this.news = news;
        publisher = new Publisher(lab, clock, broker.lab());
        others = new OtherRooms(lab, clock, broker, news);
        subscription = lab.subscribe(publisher);
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() {
        subscription.close();
        closed = true;
        thread.interrupt();
        try {
            thread.join(RETRY.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        others.close();
    }

    private void stayConnected() {
        try {
            while (!closed) {
                connectUntilLost();
                others.brokerLost();
                Thread.sleep(RETRY.toMillis());
            }
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    private void connectUntilLost() throws InterruptedException {
        try (BrokerConnection connection = new BrokerConnection(broker, others::accept)) {
            connection.open();
            long opened = System.nanoTime();
            if (subscribe) {
                connection.subscribe();
            }
            publisher.resume(connection);
            if (briefConnections < BRIEF_TIMES_THAT_SUGGEST_A_TWIN) {
                tell("connected, publishing under ergolink/" + broker.lab());
            }
            // Paho swallows an interrupt that comes while it waits.
            if (!closed) {
                connection.awaitLoss();
                tellLoss(Duration.ofNanos(System.nanoTime() - opened));
            }
        } catch (MqttException e) {
            tell(BrokerConnection.explain(e) + "; trying on");
        }
    }

    private void tellLoss(Duration lasted) {
        briefConnections = lasted.compareTo(BRIEF) < 0 ? briefConnections + 1 : 0;
        tell(
                briefConnections < BRIEF_TIMES_THAT_SUGGEST_A_TWIN
                        ? "the connection was lost; tests go on, and publishing resumes by itself"
                        : "it keeps dropping the connection: if another process is also called " + broker.lab()
                                + ", give each its own --lab");
    }

    private void tell(String line) {
        if (!closed && !line.equals(lastNews)) {
            lastNews = line;
            news.accept("broker " + broker.url() + ": " + line);
        }
    }
}
