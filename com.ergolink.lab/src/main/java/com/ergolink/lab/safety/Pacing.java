package com.ergolink.lab.safety;

import com.ergolink.api.Target;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;

/** How far ahead things must begin on a machine that takes its time to answer. Guarded by the interlock's lock. */
final class Pacing {
    /** Beyond this, a whole poll is long enough to make a step late, or to starve the failsafe during a stop. */
    private static final Duration QUICK = Duration.ofMillis(50);

    /** A warning may wait for one exchange, and takes one; a third is to spare. */
    private static final int EXCHANGES_OF_A_WARNING = 3;

    private Optional<Duration> replyTime = Optional.empty();
    private Map<Target, Integer> exchangesBefore = Map.of();

    void timed(Duration measured) {
        replyTime = Optional.of(measured);
    }

    void counted(Map<Target, Integer> exchanges) {
        exchangesBefore = Map.copyOf(exchanges);
    }

    Optional<Duration> replyTime() {
        return replyTime;
    }

    boolean isQuick() {
        return of(1).compareTo(QUICK) <= 0;
    }

    Duration of(int exchanges) {
        return Duration.ofNanos(replyTime.orElse(Duration.ZERO).toNanos() * exchanges);
    }

    /** From the start of sending a load until its last target is on the wire. */
    Duration untilLast(Collection<Target> targets) {
        return of(Math.max(
                0, targets.stream().mapToInt(target -> before(target) + 1).sum() - 1));
    }

    /** The same until its first target, as far as that is certain when replies vary. */
    Duration untilFirst(Collection<Target> targets) {
        return of(targets.stream().mapToInt(this::before).min().orElse(0)).dividedBy(2);
    }

    /** What the longest step needs beyond its warning. */
    Duration longestLead() {
        return untilLast(exchangesBefore.keySet()).plus(of(EXCHANGES_OF_A_WARNING));
    }

    private int before(Target target) {
        return exchangesBefore.getOrDefault(target, 0);
    }
}
