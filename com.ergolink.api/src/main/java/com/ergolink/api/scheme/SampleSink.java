package com.ergolink.api.scheme;

import com.ergolink.api.LabClock;
import java.time.Instant;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** Takes what a {@link SampleSource} reads. Any thread may call it, and it never blocks. */
@ProviderType
public interface SampleSink {
    /** The time on the {@link LabClock}. */
    Instant now();

    /**
     * Passes on readings that belong together.
     *
     * @param time when they were measured: {@link #now}, less any age that is known. One that is over a minute old or
     *     over a second ahead is taken for a fault and replaced by the present, and none goes before the one before it
     * @param values by the name of a declared channel, in its unit; NaN where the device has no valid value
     */
    void sample(Instant time, Map<String, Double> values);

    /** Tells the user of a fault. Report each once. */
    void error(String message);

    /** Says that the device is gone, and why, in words that follow the port's name. */
    void ended(String reason);
}
