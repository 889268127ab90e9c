package com.ergolink.api.record;

import com.ergolink.api.Channel;
import com.ergolink.api.Event;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A recording's lines, merged by time, as often as they are needed. Every pass gives the lines of the first, even if
 * the files have grown since. Times are in microseconds from the start.
 */
@ProviderType
public interface Replay {
    /** The readings of one frame. Channels go by their place in {@link Replay#channels}, which spares a map. */
    @ProviderType
    interface Row {
        String device();

        long micros();

        /** Empty if there is none. */
        String source();

        boolean has(int channel);

        /** Of a channel that it {@link #has}; NaN if the device had no valid value. */
        double value(int channel);
    }

    /** Takes the lines of one pass. */
    @ConsumerType
    interface Visitor {
        void row(Row row) throws IOException;

        void event(long micros, Event event) throws IOException;
    }

    /** It names every device and channel of these lines. */
    Summary summary();

    List<Channel> channels(String device);

    default void play(Visitor visitor) throws IOException {
        play(device -> true, visitor);
    }

    /** With all events, but the rows of some devices only, whose files alone are read. */
    void play(Predicate<String> devices, Visitor visitor) throws IOException;
}
