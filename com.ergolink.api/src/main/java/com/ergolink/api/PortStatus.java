package com.ergolink.api;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What is on a port.
 *
 * @param port its address
 * @param reason empty if a device was found; otherwise one line, with what was tried and heard, or with the cure
 */
public record PortStatus(String port, Optional<Found> found, String reason) {
    /**
     * A device, and the driver that knows it.
     *
     * @param baud empty on a network
     */
    public record Found(DriverInfo driver, Identity identity, OptionalInt baud) {}

    public static PortStatus of(String port, Found found) {
        return new PortStatus(port, Optional.of(found), "");
    }

    public static PortStatus vacant(String port, String reason) {
        return new PortStatus(port, Optional.empty(), reason);
    }

    /** As {@code scan} prints it. */
    public Map<String, @Nullable Object> toJson() {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("port", port);
        json.put("driver", found.map(device -> device.driver().name()).orElse(null));
        found.ifPresentOrElse(
                device -> {
                    json.putAll(device.identity().toJson());
                    json.put("baud", device.baud().isPresent() ? device.baud().getAsInt() : null);
                },
                () -> json.put("reason", reason));
        return json;
    }
}
