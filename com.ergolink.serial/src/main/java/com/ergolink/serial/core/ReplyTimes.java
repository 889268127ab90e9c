package com.ergolink.serial.core;

import com.ergolink.api.Control;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * Learns how long the device on a port takes to answer, and so how long a try waits for it.
 *
 * <p>A reply to a request that went once is a sure measure. After a resend it may belong to either try, so it only says
 * that the device is no slower than that: such replies count while there are no others, or when they come in a row.
 */
final class ReplyTimes {
    /** The slowest device that is looked for. */
    static final Duration SLOWEST = Duration.ofMillis(1050);

    private static final int KEPT = 63;

    /** Until there are so many measures, the device may yet turn out to vary. */
    private static final int ENOUGH = 8;

    private static final int IN_A_ROW = 3;
    private static final long MARGIN = Duration.ofMillis(40).toNanos();

    /** The newest sure measures, in nanoseconds. */
    private final long[] sure = new long[KEPT];

    /** What was asked before anything was answered. */
    private final Set<ByteBuffer> unanswered = new HashSet<>();

    private boolean overlapped;
    private long longest;
    private long count;
    private int unsure;
    private long leastUnsure;
    private Optional<Duration> assumed = Optional.empty();
    private Optional<Duration> usual = Optional.empty();
    private Duration needed = Duration.ZERO;

    /** Begins anew, for a device that may be another. Until it answers, a try waits so long, or as the settings say. */
    void forget(Optional<Duration> meanwhile) {
        assumed = meanwhile;
        usual = Optional.empty();
        count = 0;
        longest = 0;
        unanswered.clear();
        unsure = 0;
    }

    /** Notes a request of a driver that has heard nothing yet. */
    void askedInSilence(byte[] frame, boolean again) {
        boolean repeated =
                usual.isEmpty() && unanswered.size() < KEPT && !unanswered.add(ByteBuffer.wrap(frame.clone()));
        overlapped = again || repeated;
    }

    /** Whether the last driver to ask may have taken the late reply to one request for that to another. */
    boolean mayBeConfused(Duration configured) {
        return overlapped || (count == 0 && unsure > 0) || longest > configured.toNanos();
    }

    void add(Duration took, boolean resent) {
        long nanos = Math.max(0, Math.min(took.toNanos(), SLOWEST.toNanos() * 2));
        if (resent) {
            leastUnsure = unsure++ == 0 ? nanos : Math.min(leastUnsure, nanos);
        } else {
            sure[(int) (count++ % KEPT)] = nanos;
            unsure = 0;
            longest = Math.max(longest, nanos);
        }
        // A device that is as quick as ever changes nothing, and this runs for every reply.
        if (!resent && count > ENOUGH && count % ENOUGH != 0 && withMargin(nanos) <= needed.toNanos() + MARGIN / 4) {
            return;
        }
        long[] sorted = Arrays.copyOf(sure, (int) Math.min(count, KEPT));
        Arrays.sort(sorted);
        long median = count == 0 ? leastUnsure : sorted[sorted.length / 2];
        // One hiccup must not make every later loss starve the failsafe.
        long slowest = count == 0
                ? 0
                : Math.min(Control.SLOWEST_REPLY.toNanos(), sorted[sorted.length - 1] * (count < ENOUGH ? 3 : 1));
        long suspected = unsure >= IN_A_ROW ? Math.min(leastUnsure, SLOWEST.toNanos()) : 0;
        usual = Optional.of(Duration.ofNanos(median));
        needed = Duration.ofNanos(withMargin(Math.max(slowest, Math.max(median, suspected))));
    }

    private static long withMargin(long nanos) {
        return nanos + nanos / 5 + MARGIN;
    }

    /** Empty until the device has answered. */
    Optional<Duration> usual() {
        return usual;
    }

    /** What a try waits beyond its time on the wire; once the device has answered, never less than the settings say. */
    Duration reaction(Duration configured) {
        return usual.isEmpty() ? assumed.orElse(configured) : needed.compareTo(configured) > 0 ? needed : configured;
    }
}
