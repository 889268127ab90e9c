package com.ergolink.api.results;

import com.ergolink.api.Channel;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** One channel of one device, or of one source that the device measures. */
@ProviderType
public interface Series {
    String device();

    /** Such as a radar's pair of transponders; empty if there is none. */
    String source();

    Channel channel();

    /** Such as {@code treadmill-1.speed}. */
    String name();

    /** How many valid readings it has. */
    long count();

    /** Of the raw readings; NaN if none is valid. */
    double min();

    double max();

    /** In order. All series of a device and source have the same. */
    List<Gap> gaps();
}
