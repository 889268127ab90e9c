package com.ergolink.lab.devices;

import com.ergolink.api.Device;
import com.ergolink.api.DeviceInfo;
import com.ergolink.api.Event;
import com.ergolink.api.Identity;
import com.ergolink.api.Kind;
import com.ergolink.api.LabClock;
import com.ergolink.api.Limits;
import com.ergolink.api.Mirror;
import com.ergolink.api.PortSpec;
import com.ergolink.api.PortStatus;
import com.ergolink.api.RefusedException;
import com.ergolink.api.State;
import com.ergolink.api.Subscriber;
import com.ergolink.api.Subscription;
import com.ergolink.lab.messages.Hub;
import com.ergolink.lab.port.DeviceSupervisor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The lab's devices: recognises one that returns, and gives a new one its id. */
public final class DeviceRegistry {
    /** What tells one device from another. With a serial number the port is left out, so it may return on any. */
    private record Key(String driver, Kind kind, String serialOrPlace, Optional<String> name) {
        static Key of(PortSpec port, PortStatus.Found found) {
            Identity identity = found.identity();
            String which = identity.serial()
                    .map(serial -> "serial " + serial)
                    .orElse("protocol " + identity.protocol() + " on " + port.address());
            return new Key(found.driver().name(), identity.kind(), which, port.option("name"));
        }
    }

    /** A device's place, from the moment that it is identified. */
    private static final class Seat {
        private final Key key;
        private final LabDevice device;
        private Object owner;
        private boolean taken;

        Seat(Key key, LabDevice device, Object owner) {
            this.key = key;
            this.device = device;
            this.owner = owner;
        }
    }

    private final Hub hub;
    private final LabClock clock;
    private final Supplier<Limits> limits;
    private final List<Seat> seats = new ArrayList<>();
    private final List<Device> devices = new CopyOnWriteArrayList<>();
    private final Map<String, Device> byId = new ConcurrentHashMap<>();
    private volatile Runnable onChange = () -> {};

    public DeviceRegistry(Hub hub, LabClock clock, Supplier<Limits> limits) {
        this.hub = hub;
        this.clock = clock;
        this.limits = limits;
    }

    /** Has a listener told, away from the ports' threads, whenever a device was added or removed. */
    public void onChange(Runnable listener) {
        onChange = listener;
    }

    public List<Device> devices() {
        return List.copyOf(devices);
    }

    public Optional<Device> device(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** Rule 9: has every machine that is under control stopped, all at once. */
    public void windDown(String reason) {
        for (Device device : devices) {
            if (device instanceof LabDevice local) {
                local.windDown(reason);
            }
        }
    }

    /** Reserves the device that was found: the same as before if it is known and not in use. */
    synchronized LabDevice claim(PortSpec port, PortStatus.Found found, Object owner) {
        Key key = Key.of(port, found);
        Seat seat = seats.stream()
                .filter(known -> !known.taken && known.key.equals(key))
                .findFirst()
                .orElseGet(() -> {
                    Seat added = new Seat(key, new LabDevice(freeId(key), this, hub, limits, clock), owner);
                    seats.add(added);
                    return added;
                });
        seat.owner = owner;
        seat.taken = true;
        return seat.device;
    }

    /** Another machine on a named port gets {@code name-2}, so that neither commands nor data go to the wrong one. */
    private String freeId(Key key) {
        if (key.name().isPresent() && isFree(key.name().get())) {
            return key.name().get();
        }
        String stem = key.name().orElse(key.kind().name());
        for (int number = key.name().isPresent() ? 2 : 1; ; number++) {
            if (isFree(stem + "-" + number)) {
                return stem + "-" + number;
            }
        }
    }

    /** Ids name files, and some file systems ignore case. */
    private boolean isFree(String id) {
        return Stream.concat(seats.stream().map(seat -> seat.device), devices.stream())
                .noneMatch(device -> device.id().equalsIgnoreCase(id));
    }

    /** Under this lock, so that a new subscriber hears of each device once, and before its samples. */
    synchronized void attach(LabDevice device, DeviceSupervisor supervisor, DeviceInfo info) {
        device.servedBy(supervisor, info);
        if (!devices.contains(device)) {
            add(device);
        }
        device.outbox().event(Event.ATTACHED, info.toJson());
        device.outbox().flush();
    }

    /** Lets a device be claimed again. One that never attached is forgotten. */
    synchronized void release(LabDevice device) {
        seats.stream().filter(seat -> seat.device.equals(device)).forEach(seat -> seat.taken = false);
        seats.removeIf(seat -> seat.device.equals(device) && !devices.contains(device));
    }

    public synchronized void removeAllOf(Object owner) {
        for (Seat seat : List.copyOf(seats)) {
            if (seat.owner.equals(owner)) {
                seats.remove(seat);
                remove(seat.device);
            }
        }
    }

    private void add(Device device) {
        byId.put(device.id(), device);
        devices.add(device);
        hub.handOff(onChange);
    }

    synchronized void remove(Device device) {
        if (devices.remove(device)) {
            byId.remove(device.id());
            hub.handOff(onChange);
        }
    }

    public synchronized Mirror mirror(DeviceInfo info) {
        if (!PortSpec.ID.matcher(info.id()).matches() || !isFree(info.id())) {
            throw new RefusedException("'" + info.id() + "' is taken, or is no valid id for a device");
        }
        MirroredDevice mirrored = new MirroredDevice(info, this, hub);
        add(mirrored);
        return mirrored;
    }

    public synchronized Subscription subscribe(Subscriber subscriber, Optional<String> onlyDevice) {
        List<Event> greeting = devices().stream()
                .filter(device -> device.status().state() != State.DETACHED)
                .map(device -> Event.of(
                        Event.ATTACHED, device.id(), clock.now(), device.info().toJson()))
                .toList();
        return hub.subscribe(subscriber, onlyDevice, greeting);
    }
}
