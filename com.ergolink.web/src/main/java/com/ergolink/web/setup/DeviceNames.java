package com.ergolink.web.setup;

import com.ergolink.api.Device;
import com.ergolink.api.DeviceInfo;
import com.ergolink.api.Lab;
import com.ergolink.api.RefusedException;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What the lab calls its devices. A name follows the serial number, since ids and ports change with the order in which
 * adapters are plugged in. A device without a serial number of its own has the name of its port.
 */
public final class DeviceNames {
    private static final int LONGEST = 60;

    private final Lab lab;
    private final RoomFile file;

    public DeviceNames(Lab lab, RoomFile file) {
        this.lab = lab;
        this.file = file;
    }

    public Optional<String> of(Device device) {
        Map<String, String> names = file.names();
        return names.isEmpty() ? Optional.empty() : Optional.ofNullable(names.get(key(device)));
    }

    /** A blank name takes the old one away. */
    public synchronized void rename(Device device, String name) throws IOException {
        if (name.length() > LONGEST || name.chars().anyMatch(Character::isISOControl)) {
            throw new RefusedException("a device's name is one line of up to " + LONGEST + " characters");
        }
        Map<String, String> names = new HashMap<>(file.names());
        names.compute(key(device), (key, old) -> name.isBlank() ? null : name.strip());
        file.saveNames(names);
    }

    private String key(Device device) {
        if (device.mirrored()) {
            return "room " + device.id();
        }
        Optional<String> serial = serial(device);
        boolean shared = lab.devices().stream()
                .anyMatch(other -> !other.mirrored()
                        && !other.id().equals(device.id())
                        && serial(other).equals(serial));
        return serial.filter(number -> !shared).orElse("port " + device.info().port());
    }

    private static Optional<String> serial(Device device) {
        DeviceInfo info = device.info();
        return info.identity()
                .serial()
                .filter(number -> !number.isBlank())
                .map(number -> info.driver().name() + " " + number);
    }
}
