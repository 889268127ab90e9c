package com.ergolink.api.scheme;

import com.ergolink.api.Channel;
import com.ergolink.api.Identity;
import com.ergolink.api.Registration;
import java.util.List;

/**
 * A device that a {@link SampleScheme} has connected to.
 *
 * @param channels all that its samples may hold. Use {@link Channel#HEART_RATE} for a pulse
 * @param connection closed once, when the port is closed or the source has ended
 */
public record SampleSource(Identity identity, List<Channel> channels, Registration connection) {
    public SampleSource {
        channels = List.copyOf(channels);
    }
}
