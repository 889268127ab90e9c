package com.ergolink.mqtt;

import com.ergolink.api.Device;
import com.ergolink.api.Event;
import com.ergolink.api.Lab;
import com.ergolink.api.LabClock;
import com.ergolink.api.Message;
import com.ergolink.api.Sample;
import com.ergolink.api.State;
import com.ergolink.api.Status;
import com.ergolink.api.Subscriber;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Publishes this lab's own devices. What a late subscriber needs is retained: the lab's presence with the ids of its
 * devices, and each device's {@code attached} and {@code state}. Nothing is queued while the broker is away.
 */
final class Publisher implements Subscriber {
    private final Lab lab;
    private final LabClock clock;
    private final String name;
    private final Set<String> ownDevices = new LinkedHashSet<>();
    private TopicWriter writer = TopicWriter.NOWHERE;

    Publisher(Lab lab, LabClock clock, String name) {
        this.lab = lab;
        this.clock = clock;
        this.name = name;
    }

    /** The last will. It has no time, since the broker sends it. */
    static Map<String, Object> absence() {
        return new TreeMap<>(Map.of("type", Topic.PRESENCE, "online", false));
    }

    /** Tells everything anew, since a restarted broker may have forgotten what it retained. */
    synchronized void resume(TopicWriter connection) {
        writer = connection;
        ownDevices.removeIf(id -> lab.device(id).isEmpty());
        ownDevices.forEach(id -> lab.device(id).ifPresent(this::describe));
        announce();
    }

    @Override
    public synchronized void accept(Message message) {
        if (message instanceof Sample sample) {
            if (ownDevices.contains(sample.device())) {
                send(sample.device(), sample, false);
            }
        } else if (message instanceof Event event) {
            event.device().ifPresentOrElse(id -> pass(id, event), () -> send(Topic.WHOLE_LAB, event, false));
        }
    }

    private void pass(String id, Event event) {
        Optional<Device> device = lab.device(id);
        boolean isNew = device.filter(found -> !found.mirrored()).isPresent() && ownDevices.add(id);
        if (!ownDevices.contains(id)) {
            return;
        }
        switch (event.type()) {
            case Event.ATTACHED -> {
                send(id, event, true);
                device.ifPresent(this::retainState);
            }
            case Event.STATE -> send(id, event, true);
            case Event.DETACHED -> {
                send(id, event, false);
                retainState(id, new Status(State.DETACHED, event.text("reason")));
            }
            case Event.SWAPPED, Event.CHANGED -> {
                send(id, event, false);
                device.ifPresent(this::describe);
            }
            default -> send(id, event, false);
        }
        if (isNew) {
            announce();
        }
    }

    private void describe(Device device) {
        send(
                device.id(),
                Event.of(Event.ATTACHED, device.id(), clock.now(), device.info().toJson()),
                true);
        retainState(device);
    }

    private void retainState(Device device) {
        retainState(device.id(), device.status());
    }

    private void retainState(String id, Status status) {
        send(id, Event.of(Event.STATE, id, clock.now(), status.toJson()), true);
    }

    private void announce() {
        Map<String, @Nullable Object> details = new LinkedHashMap<>();
        details.put("online", true);
        details.put("devices", List.copyOf(ownDevices));
        send(Topic.WHOLE_LAB, new Event(Topic.PRESENCE, Optional.empty(), clock.now(), details), true);
    }

    private void send(String device, Message message, boolean retained) {
        Topic topic = new Topic(name, device, message.type());
        if (topic.wellFormed()) {
            writer.send(topic, message.toJson(), retained);
        }
    }
}
