package com.ergolink.api.results;

import com.ergolink.api.Channel;
import com.ergolink.api.Event;
import com.ergolink.api.Kind;
import com.ergolink.api.RefusedException;
import com.ergolink.api.record.Recording;
import com.ergolink.api.record.Replay;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A recording over time: all its readings, and which of them are the subject's. It reads the files again for each
 * pass, in constant memory. For every sample at its own time, see {@link Recording#read}.
 */
@ProviderType
public interface TimeCourse {
    /** One moment. A channel has its last reading, or none within a gap. It is valid only while the listener has it. */
    @ProviderType
    interface Tick {
        long micros();

        /** The last tick lies at or after the end, so that it carries the last beats. Past the end it has no values. */
        boolean isPastEnd();

        /** The raw reading; NaN where there is no valid one. */
        double value(Series series);

        /** The subject's value, without implausible pulse readings; NaN where there is none. */
        double value(Channel channel);

        /** The metres since the first step began, without pauses; NaN while there is neither distance nor speed. */
        double distance();

        /** The beat-to-beat intervals that the series' device has sent since the tick before. */
        List<Double> beats(Series series);

        Optional<RecordedStep> step();

        /** Whether it lies within one of the {@link TimeCourse#pauses}. */
        boolean isPaused();
    }

    /** Takes the ticks of one pass. */
    @ConsumerType
    @FunctionalInterface
    interface Listener {
        void tick(Tick tick) throws IOException;
    }

    Recording recording();

    /** The lines from which this was worked out, with the summary that goes with them. */
    Replay replay();

    /** The id of the machine under test. */
    Optional<String> machine();

    /** That of the machine under test. */
    Optional<Kind> kind();

    /** The ids of the machine, and of the sensors that were on the subject. */
    Set<String> subjectDevices();

    /** Every channel of every device that was read at all. */
    List<Series> series();

    /** Those that there are of the subject's pulse, and of the machine's speed, grade, power, torque and cadence. */
    Map<Channel, Series> subjectSeries();

    /** The steps that were run, planned pauses included; none if there was no workout. */
    List<RecordedStep> steps();

    /** The times in which the test was paused on the machine, or waited for a start to be confirmed. */
    List<Gap> pauses();

    List<Marker> markers();

    /** The first errors, swaps of drivers, pauses and the like, of the {@link #subjectDevices}. */
    List<Event> incidents();

    /** How many there were in all. */
    long incidentCount();

    /** How the test ended, even if the process died before it could finish the recording. */
    Optional<Map<String, @Nullable Object>> outcome();

    /** In microseconds from the start. */
    long end();

    /** Refuses a rate that {@link #play} would refuse. */
    void checkRate(double rate);

    /**
     * Passes on so many ticks a second, from the start of the recording.
     *
     * @throws RefusedException if that makes more than 100 million
     */
    void play(double rate, Listener listener) throws IOException;

    /** As {@link #play}, but faster: only the series of the machine, and of the devices that gave the subject's pulse, have values. */
    void playSubject(double rate, Listener listener) throws IOException;
}
