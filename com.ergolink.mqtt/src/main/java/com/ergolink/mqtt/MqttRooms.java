package com.ergolink.mqtt;

import com.ergolink.api.Lab;
import com.ergolink.api.LabClock;
import com.ergolink.api.Registration;
import com.ergolink.api.serve.BrokerOptions;
import com.ergolink.api.serve.Rooms;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** {@link Rooms}, over MQTT 3.1.1. */
@Component
public final class MqttRooms implements Rooms {
    private final Lab lab;
    private final LabClock clock;
    private final Set<Membership> memberships = ConcurrentHashMap.newKeySet();

    @Activate
    public MqttRooms(@Reference Lab lab, @Reference LabClock clock) {
        this.lab = lab;
        this.clock = clock;
    }

    @Override
    public Registration join(BrokerOptions options, Consumer<String> news) {
        Membership membership = new Membership(lab, clock, new Broker(options), options.subscribe(), news);
        memberships.add(membership);
        return () -> leave(membership);
    }

    @Deactivate
    void deactivate() {
        memberships.forEach(this::leave);
    }

    private void leave(Membership membership) {
        if (memberships.remove(membership)) {
            membership.close();
        }
    }
}
