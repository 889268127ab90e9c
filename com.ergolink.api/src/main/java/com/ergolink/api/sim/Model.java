package com.ergolink.api.sim;

import com.ergolink.api.Kind;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** A kind of device that can be simulated. */
@ProviderType
public interface Model {
    /** A model for a {@link SimulatorFactory}. Its name and those of its options are in lower case, with no comma. */
    static Model of(String name, String description, String driver, Kind kind, Map<String, String> options) {
        record Described(String name, String description, String driver, Kind kind, Map<String, String> options)
                implements Model {}
        return new Described(
                name, description, driver, kind, Collections.unmodifiableMap(new LinkedHashMap<>(options)));
    }

    /** Such as {@code coscom4-treadmill}. */
    String name();

    /** One line for people. */
    String description();

    /** The name of the driver that should claim it, as it is by default. */
    String driver();

    Kind kind();

    /** The options that it takes, each with a line for people that gives its values and its default. */
    Map<String, String> options();
}
