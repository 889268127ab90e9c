package com.ergolink.mqtt;

import com.ergolink.api.DeviceInfo;
import com.ergolink.api.Event;
import com.ergolink.api.Lab;
import com.ergolink.api.LabClock;
import com.ergolink.api.Message;
import com.ergolink.api.Mirror;
import com.ergolink.api.Sample;
import com.ergolink.api.State;
import com.ergolink.api.Status;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One device of another room: what is known of it, and its mirror once the room says that it is there. */
final class RemoteDevice implements AutoCloseable {
    private final Lab lab;
    private final LabClock clock;
    private final String id;
    private final String port;
    private @Nullable DeviceInfo info;
    private Status status = new Status(State.IDLE, "");
    private @Nullable Mirror mirror;
    private boolean attached;

    RemoteDevice(Lab lab, LabClock clock, String id, String port) {
        this.lab = lab;
        this.clock = clock;
        this.id = id;
        this.port = port;
    }

    void accept(String type, ReceivedLine line) {
        switch (type) {
            case Sample.TYPE -> {
                if (info != null) {
                    publish(line.sample(info));
                }
            }
            case Event.ATTACHED, Event.SWAPPED, Event.CHANGED -> {
                DeviceInfo described = line.info(id, port);
                if (!described.equals(info)) {
                    info = described;
                    publish(event(type.equals(Event.SWAPPED) ? type : Event.CHANGED, described.toJson()));
                }
            }
            case Event.STATE -> changeState(line);
            case Event.DETACHED -> {
                status = new Status(State.DETACHED, line.status().reason());
                leave(status.reason());
            }
            default -> publish(line.event(type, id));
        }
    }

    /** Shows the device here, as soon as it is described and attached in its own room. */
    void enter() {
        if (attached || info == null || status.state() == State.DETACHED) {
            return;
        }
        if (mirror == null) {
            mirror = lab.mirror(info);
        }
        attached = true;
        publish(event(Event.ATTACHED, info.toJson()));
        publish(event(Event.STATE, status.toJson()));
    }

    void leave(String reason) {
        if (attached && mirror != null && info != null) {
            attached = false;
            mirror.update(info, new Status(State.DETACHED, reason));
            mirror.publish(event(Event.DETACHED, Map.of("reason", reason)));
        }
    }

    @Override
    public void close() {
        if (mirror != null) {
            mirror.close();
        }
    }

    private void changeState(ReceivedLine line) {
        Event event = line.event(Event.STATE, id);
        Status before = status;
        status = line.status();
        if (status.state() == State.DETACHED) {
            leave(status.reason());
        } else if (!status.equals(before)) {
            publish(event);
        }
    }

    private void publish(Message message) {
        if (attached && mirror != null && info != null) {
            mirror.update(info, status);
            mirror.publish(message);
        }
    }

    private Event event(String type, Map<String, ? extends @Nullable Object> details) {
        return Event.of(type, id, clock.now(), details);
    }
}
