package com.ergolink.mqtt;

import com.ergolink.api.Lab;
import com.ergolink.api.LabClock;
import com.ergolink.api.Registration;
import com.ergolink.api.serve.BrokerOptions;
import com.ergolink.api.serve.Rooms;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** {@link Rooms}, over MQTT 3.1.1. */
@Component
public final class MqttRooms implements Rooms {
    /** Paho would repeat, in its own terms, what the news tell. A logger that nobody holds forgets its level. */
    private final Logger pahoLog = Logger.getLogger("org.eclipse.paho.client.mqttv3.internal.ClientState");

    private final Lab lab;
    private final LabClock clock;
    private final Set<RoomLink> memberships = ConcurrentHashMap.newKeySet();

    @Activate
    public MqttRooms(@Reference Lab lab, @Reference LabClock clock) {
        this.lab = lab;
        this.clock = clock;
        pahoLog.setLevel(Level.OFF);
    }

    @Override
    public Registration join(BrokerOptions options, Consumer<String> news) {
        RoomLink link = new RoomLink(lab, clock, new Broker(options), options.subscribe(), news);
        memberships.add(link);
        return () -> leave(link);
    }

    @Deactivate
    void deactivate() {
        memberships.forEach(this::leave);
    }

    private void leave(RoomLink link) {
        if (memberships.remove(link)) {
            link.close();
        }
    }
}
