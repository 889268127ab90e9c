package com.ergolink.api.results;

import com.ergolink.api.Channel;
import org.osgi.annotation.versioning.ProviderType;

/** What was measured in one step, or in the whole exercise. No figure counts a gap or a pause on the machine. */
@ProviderType
public interface Lap {
    RecordedStep step();

    /** Its length without the pauses on the machine. */
    double seconds();

    /** In metres; NaN if the machine gives neither distance nor speed. */
    double distance();

    /** In metres; NaN on a bike, and if the machine has no grade. */
    double ascent();

    /** In kJ; NaN if the machine gives no power. */
    double work();

    /** The mean over time of one of {@link TimeCourse#subjectSeries}; NaN if there is none. */
    double mean(Channel channel);

    /** NaN if there is none. */
    double peak(Channel channel);
}
