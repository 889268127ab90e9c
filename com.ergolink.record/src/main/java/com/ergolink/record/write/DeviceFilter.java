package com.ergolink.record.write;

import com.ergolink.api.Event;
import com.ergolink.api.Message;
import com.ergolink.api.Sample;
import com.ergolink.api.Subscriber;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Passes on the messages of some devices. One that is let in late is first introduced, so that its units are known. */
final class DeviceFilter implements Subscriber {
    static final Set<String> DESCRIBING = Set.of(Event.ATTACHED, Event.SWAPPED, Event.CHANGED);

    private final Predicate<String> recorded;
    private final Subscriber next;
    private final Map<String, Event> withheld = new HashMap<>();

    DeviceFilter(Predicate<String> recorded, Subscriber next) {
        this.recorded = recorded;
        this.next = next;
    }

    @Override
    public void accept(Message message) {
        String device = message instanceof Sample sample
                ? sample.device()
                : ((Event) message).device().orElse("");
        if (device.isEmpty() || recorded.test(device)) {
            Event description = withheld.remove(device);
            if (description != null) {
                next.accept(new Event(Event.ATTACHED, description.device(), message.time(), description.details()));
            }
            next.accept(message);
        } else if (message instanceof Event event && DESCRIBING.contains(event.type())) {
            withheld.put(device, event);
        }
    }

    @Override
    public void missed(long count) {
        next.missed(count);
    }
}
