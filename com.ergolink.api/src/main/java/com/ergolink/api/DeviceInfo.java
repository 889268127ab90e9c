package com.ergolink.api;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a device at one moment.
 *
 * @param port the address where it was last seen
 * @param baud empty on a network
 */
public record DeviceInfo(
        String id, String port, OptionalInt baud, DriverInfo driver, Identity identity, Capabilities capabilities) {

    /** All but the id and the operations, as {@link Event#ATTACHED} carries it. */
    public Map<String, @Nullable Object> toJson() {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("port", port);
        json.put("driver", driver.name());
        json.put("version", driver.version());
        json.put("baud", baud.isPresent() ? baud.getAsInt() : null);
        json.putAll(identity.toJson());
        Map<String, String> units = new LinkedHashMap<>();
        capabilities.channels().forEach(channel -> units.put(channel.name(), channel.unit()));
        json.put("channels", units);
        json.put("machine", capabilities.machine().map(MachineTraits::toJson).orElse(null));
        return json;
    }
}
