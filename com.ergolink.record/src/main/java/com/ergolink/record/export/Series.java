package com.ergolink.record.export;

import com.ergolink.api.Channel;
import com.ergolink.common.measure.Tally;

/**
 * One channel of one track.
 *
 * @param index its place among the device's channels
 * @param tally of all its valid readings
 */
record Series(Track track, int index, Tally tally) {
    Channel channel() {
        return track.device().channels().get(index);
    }

    /** Such as {@code treadmill-1.speed}. */
    String name() {
        return track.name() + "." + channel().name();
    }

    boolean isBeats() {
        return index == track.beatChannel();
    }
}
