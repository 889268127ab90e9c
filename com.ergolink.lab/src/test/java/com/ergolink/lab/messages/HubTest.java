package com.ergolink.lab.messages;

import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.Event;
import com.ergolink.api.Message;
import com.ergolink.api.Sample;
import com.ergolink.api.Subscriber;
import com.ergolink.api.Subscription;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import org.junit.jupiter.api.Test;

class HubTest {
    private static final Sample SAMPLE = new Sample("bike-1", Instant.EPOCH, Map.of("power", 1.0), Optional.empty());

    private final Queue<Runnable> deliveries = new ArrayDeque<>();
    private final Hub hub = new Hub(deliveries::add);

    @Test
    void aStalledSubscriberMissesSamplesButNoEventAndIsToldWhere() {
        List<String> heard = new ArrayList<>();
        Subscription subscription = hub.subscribe(
                new Subscriber() {
                    @Override
                    public void accept(Message message) {
                        heard.add(message.type());
                    }

                    @Override
                    public void missed(long count) {
                        heard.add("missed " + count);
                    }
                },
                Optional.empty(),
                List.of());
        for (int i = 0; i < Subscriber.BACKLOG + 7; i++) {
            hub.publish(SAMPLE);
        }
        hub.publish(Event.of(Event.END, "bike-1", Instant.EPOCH, Map.of()));
        deliveries.remove().run();

        assertThat(heard).hasSize(Subscriber.BACKLOG + 2).endsWith("sample", "missed 7", "end");
        assertThat(subscription.missed()).isEqualTo(7);
    }

    @Test
    void aThrowingSubscriberIsCountedAndHarmsNobody() {
        List<Message> heard = new ArrayList<>();
        Subscription throwing = hub.subscribe(
                message -> {
                    throw new IllegalStateException();
                },
                Optional.empty(),
                List.of());
        hub.subscribe(heard::add, Optional.of("bike-1"), List.of());
        hub.publish(SAMPLE);
        hub.publish(Event.of(Event.END, "bike-2", Instant.EPOCH, Map.of()));
        deliveries.forEach(Runnable::run);

        assertThat(throwing.missed()).isEqualTo(2);
        assertThat(heard).containsExactly(SAMPLE);
    }
}
