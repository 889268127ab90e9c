package com.ergolink.mqtt;

import com.ergolink.api.Lab;
import com.ergolink.api.LabClock;
import com.ergolink.api.PortSpec;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Sample;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Turns what other labs publish into read-only devices here. Its only way into the lab is {@link Lab#mirror}, which is
 * why nothing that arrives can move a machine.
 */
final class OtherRooms implements AutoCloseable {
    static final int MAX_DEVICES = 256;

    private static final int MAX_COMPLAINTS = 50;
    private static final Duration TOLERATED_SKEW = Duration.ofSeconds(5);

    private final Lab lab;
    private final LabClock clock;
    private final Broker broker;
    private final Consumer<String> news;
    private final Map<String, Set<String>> presentDevices = new HashMap<>();
    private final Map<String, Map<String, RemoteDevice>> rooms = new HashMap<>();
    private final Set<String> complaints = new HashSet<>();
    private int deviceCount;
    private boolean closed;

    OtherRooms(Lab lab, LabClock clock, Broker broker, Consumer<String> news) {
        this.lab = lab;
        this.clock = clock;
        this.broker = broker;
        this.news = news;
    }

    synchronized void accept(String name, byte[] payload) {
        Topic topic = Topic.parse(name).orElse(null);
        if (closed || topic == null || topic.lab().equals(broker.lab()) || payload.length == 0) {
            return;
        }
        try {
            if (topic.equals(Topic.presenceOf(topic.lab()))) {
                presence(topic.lab(), ReceivedLine.parse(payload));
            } else if (!topic.device().equals(Topic.WHOLE_LAB)) {
                deviceLine(topic, ReceivedLine.parse(payload));
            }
        } catch (RefusedException e) {
            complainOnce(name, "passed over a message on " + name + ": " + e.getMessage());
        }
    }

    synchronized void brokerLost() {
        presentDevices.clear();
        rooms.values().forEach(room -> room.values().forEach(device -> device.leave("the broker is out of reach")));
    }

    @Override
    public synchronized void close() {
        closed = true;
        rooms.values().forEach(room -> room.values().forEach(RemoteDevice::close));
    }

    private void presence(String room, ReceivedLine line) {
        Set<String> present = line.online() ? line.devices() : Set.of();
        if (present.isEmpty()) {
            presentDevices.remove(room);
        } else if (presentDevices.containsKey(room) || presentDevices.size() < MAX_DEVICES) {
            presentDevices.put(room, present);
        }
        rooms.getOrDefault(room, Map.of()).forEach((id, device) -> {
            if (present.contains(id)) {
                device.enter();
            } else {
                device.leave(line.online() ? "it is no longer in " + room : room + " is offline");
            }
        });
    }

    /** Retained lines come in any order, and those of an earlier run linger, so presence decides what is shown. */
    private void deviceLine(Topic topic, ReceivedLine line) {
        RemoteDevice device = deviceOf(topic);
        device.accept(topic.type(), line);
        if (presentDevices.getOrDefault(topic.lab(), Set.of()).contains(topic.device())) {
            device.enter();
        }
        if (topic.type().equals(Sample.TYPE)) {
            Duration skew = Duration.between(line.time(), clock.now()).abs();
            if (skew.compareTo(TOLERATED_SKEW) > 0) {
                complainOnce(
                        topic.lab(),
                        "the times from " + topic.lab() + " are " + skew.toSeconds()
                                + " s off: set both computers by one time server, then restart Ergolink");
            }
        }
    }

    private RemoteDevice deviceOf(Topic topic) {
        RemoteDevice device = rooms.getOrDefault(topic.lab(), Map.of()).get(topic.device());
        if (device == null) {
            if (deviceCount == MAX_DEVICES) {
                throw new RefusedException("at most " + MAX_DEVICES + " devices of other rooms are followed");
            }
            deviceCount++;
            String port = broker.url() + "/ergolink/" + topic.lab() + "/" + topic.device();
            device = new RemoteDevice(lab, clock, localId(topic), port);
            rooms.computeIfAbsent(topic.lab(), room -> new HashMap<>()).put(topic.device(), device);
        }
        return device;
    }

    private static String localId(Topic topic) {
        String id = topic.lab() + "." + topic.device();
        return PortSpec.ID.matcher(id).matches()
                ? id
                : id.substring(0, id.offsetByCodePoints(0, 55)) + "-" + Integer.toHexString(id.hashCode());
    }

    private void complainOnce(String about, String complaint) {
        if (complaints.size() < MAX_COMPLAINTS && complaints.add(about)) {
            news.accept(complaint.replaceAll("\\p{Cc}", " "));
        }
    }
}
