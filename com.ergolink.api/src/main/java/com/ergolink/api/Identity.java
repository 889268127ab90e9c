package com.ergolink.api;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a device said of itself when it was probed.
 *
 * @param protocol the protocol's version, such as {@code 4} or {@code 2.05}
 * @param details anything further that the driver learned or assumed; it is shown to the user, and recorded
 */
public record Identity(
        Kind kind, String protocol, Optional<String> serial, Optional<String> firmware, Map<String, String> details) {
    private static final String PULSE = "pulse";
    private static final String ONLY_WHEN_NAMED = "only when named";

    public Identity {
        details = Collections.unmodifiableMap(new TreeMap<>(details));
    }

    public static Identity of(Kind kind, String protocol) {
        return new Identity(kind, protocol, Optional.empty(), Optional.empty(), Map.of());
    }

    /** A blank serial number counts as none. */
    public Identity withSerial(String number) {
        return new Identity(kind, protocol, Optional.of(number).filter(text -> !text.isBlank()), firmware, details);
    }

    public Identity withFirmware(String version) {
        return new Identity(kind, protocol, serial, Optional.of(version), details);
    }

    public Identity withDetail(String name, String value) {
        Map<String, String> more = new HashMap<>(details);
        more.put(name, value);
        return new Identity(kind, protocol, serial, firmware, more);
    }

    /** For a device that may be on anybody, such as a strap that is heard over a network. It is kept as a detail. */
    public Identity withPulseOnlyWhenNamed() {
        return withDetail(PULSE, ONLY_WHEN_NAMED);
    }

    /** Whether its pulse counts as the subject's only where the operator has named this device. */
    public boolean pulseOnlyWhenNamed() {
        return ONLY_WHEN_NAMED.equals(details.get(PULSE));
    }

    public Map<String, @Nullable Object> toJson() {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("kind", kind.name());
        json.put("protocol", protocol);
        json.put("serial", serial.orElse(null));
        json.put("firmware", firmware.orElse(null));
        json.put("details", details);
        return json;
    }
}
