package com.ergolink.results.course;

import com.ergolink.api.Channel;
import com.ergolink.api.results.Gap;
import com.ergolink.api.results.Series;
import com.ergolink.common.measure.Tally;
import java.util.List;

/**
 * One channel of one track.
 *
 * @param index its place among the device's channels
 * @param tally of all its valid readings
 */
record TrackSeries(Track track, int index, Tally tally) implements Series {
    @Override
    public String device() {
        return track.device();
    }

    @Override
    public String source() {
        return track.source();
    }

    @Override
    public Channel channel() {
        return track.channels().get(index);
    }

    @Override
    public String name() {
        return track.name() + "." + channel().name();
    }

    @Override
    public long count() {
        return tally.count();
    }

    @Override
    public double min() {
        return tally.min();
    }

    @Override
    public double max() {
        return tally.max();
    }

    @Override
    public List<Gap> gaps() {
        return track.gaps();
    }
}
