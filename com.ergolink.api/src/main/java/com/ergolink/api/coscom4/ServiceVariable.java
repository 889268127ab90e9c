package com.ergolink.api.coscom4;

import com.ergolink.api.Channel;
import java.util.Objects;

/**
 * A number that a service holds. It becomes a channel, which the driver polls, and an operation that reads it.
 *
 * @param name the operation's, such as {@code SupportedWeight}
 */
public record ServiceVariable(int index, String name, String description, Channel channel) {
    public ServiceVariable {
        Indices.requireName(name);
        Indices.require(name, index, 0);
        Objects.requireNonNull(description, "description");
        Objects.requireNonNull(channel, "channel");
    }
}
