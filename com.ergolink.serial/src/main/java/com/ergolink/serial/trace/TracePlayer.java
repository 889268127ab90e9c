package com.ergolink.serial.trace;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;

/**
 * Plays the device of one recorded connection. It does no I/O, and is told the time.
 *
 * <p>What the device sent is played at its recorded distance from the entry before it. What the host did, a write or a
 * change of baud rate, is a cue: the play waits for the host to do the same. A host that does what a later cue says
 * skips to there. One that stays quiet a second longer than recorded is waited for no more, until it next meets a cue.
 */
public final class TracePlayer {
    /** Why a replayed port has no device any more. */
    public static final String ENDED = "the trace has ended";

    private static final Duration GRACE = Duration.ofSeconds(1);
    private static final Duration LONGEST_PAUSE = Duration.ofDays(1);
    private static final int CUES_AHEAD = 200;

    private final List<TraceEntry> entries;
    private final Queue<byte[]> overtaken = new ArrayDeque<>();
    private int next;
    private Instant recorded;
    private Instant played;
    private boolean waitsForHost = true;
    private int departures;

    public TracePlayer(List<TraceEntry> entries, Instant now) {
        this.entries = entries;
        recorded = entries.isEmpty() ? now : entries.get(0).time();
        played = now;
    }

    /** Tells what the host has just done. */
    public void cue(TraceEntry done) {
        int match = find(done);
        if (match < 0) {
            departures += done.type() == TraceEntry.Type.SENT ? 1 : 0;
            return;
        }
        for (; !isCue(entries.get(next)); next++) {
            if (entries.get(next).type() == TraceEntry.Type.RECEIVED) {
                overtaken.add(entries.get(next).bytes());
            }
        }
        recorded = entries.get(match).time();
        played = done.time();
        next = match + 1;
        waitsForHost = true;
    }

    private int find(TraceEntry done) {
        int cues = 0;
        for (int at = next; at < entries.size() && cues < CUES_AHEAD; at++) {
            if (entries.get(at).repeats(done)) {
                return at;
            }
            cues += isCue(entries.get(at)) ? 1 : 0;
        }
        return -1;
    }

    private static boolean isCue(TraceEntry entry) {
        return entry.type() == TraceEntry.Type.SENT || entry.type() == TraceEntry.Type.BAUD;
    }

    /** When {@link #play} has something to do next. */
    public Instant due() {
        if (!overtaken.isEmpty() || next == entries.size()) {
            return played;
        }
        TraceEntry entry = entries.get(next);
        Duration pause = Duration.between(recorded, entry.time());
        Instant due = played.plus(pause.compareTo(LONGEST_PAUSE) > 0 ? LONGEST_PAUSE : pause);
        return isCue(entry) && waitsForHost ? due.plus(GRACE) : due;
    }

    /** The next bytes that the device has sent by now, if any. */
    public Optional<byte[]> play(Instant now) {
        while (overtaken.isEmpty() && next < entries.size() && !due().isAfter(now)) {
            played = due();
            TraceEntry entry = entries.get(next++);
            recorded = entry.time();
            waitsForHost &= !isCue(entry);
            if (entry.type() == TraceEntry.Type.RECEIVED) {
                return Optional.of(entry.bytes());
            }
        }
        return Optional.ofNullable(overtaken.poll());
    }

    public boolean isOver() {
        return overtaken.isEmpty() && next == entries.size();
    }

    /** How many of the host's writes the trace does not have. */
    public int departures() {
        return departures;
    }
}
