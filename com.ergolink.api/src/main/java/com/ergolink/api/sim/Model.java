package com.ergolink.api.sim;

import com.ergolink.api.Kind;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** A kind of device that can be simulated. */
@ProviderType
public interface Model {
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
