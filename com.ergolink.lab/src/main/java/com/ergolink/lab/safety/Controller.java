package com.ergolink.lab.safety;

import com.ergolink.api.MachineTraits;
import com.ergolink.api.StopOutcome;
import com.ergolink.api.driver.ControlTerms;
import com.ergolink.lab.messages.Outbox;
import com.ergolink.lab.messages.PendingCommand;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** One controller's hold on a machine, from its request until the stop has ended. Guarded by the interlock's lock. */
public final class Controller {
    static final Duration FAILSAFE = Duration.ofSeconds(1);

    /** With the longest try after it, still under the 400 ms of rule 2. */
    private static final Duration FEED_INTERVAL = Duration.ofMillis(150);

    /** Lets one other exchange in between two feeds, however slow those are. */
    private static final Duration FEED_SPACING = Duration.ofMillis(20);

    /** The failsafe, less the time that a feed needs to reach the machine. */
    private static final Duration FATAL_GAP = FAILSAFE.minusMillis(50);

    final MachineTraits traits;
    final Steps steps;
    final PendingCommand<Void> request;
    final CompletableFuture<Boolean> trial = new CompletableFuture<>();
    final CompletableFuture<StopOutcome> ended = new CompletableFuture<>();

    private final ControlTerms terms;
    private Instant leaseEnds;
    private Instant fatalGapAt = Instant.MAX;
    private Instant feedDue = Instant.MAX;

    Controller(ControlTerms terms, MachineTraits traits, Pacing pacing, Outbox outbox, Instant now) {
        this.terms = terms;
        this.traits = traits;
        this.steps = new Steps(terms.limits(), traits.blindAtStandstill(), pacing);
        this.request = new PendingCommand<>("take_control", List.of(terms.controller()), outbox);
        this.leaseEnds = now.plus(terms.limits().lease());
    }

    public ControlTerms terms() {
        return terms;
    }

    public CompletableFuture<Void> granted() {
        return request.future().copy();
    }

    public CompletableFuture<StopOutcome> ended() {
        return ended.copy();
    }

    void renew(Instant now) {
        leaseEnds = now.plus(terms.limits().lease());
    }

    boolean hasLapsed(Instant now) {
        return !now.isBefore(leaseEnds);
    }

    /** Starts the feeding, once the driver has armed the failsafe. */
    void armed(Instant now) {
        fatalGapAt = Times.earlier(fatalGapAt, now.plus(FATAL_GAP));
        feedDue = now;
    }

    boolean isFeedDue(Instant now) {
        return !now.isBefore(feedDue);
    }

    /** Notes a request that has fed the failsafe. One that came too late does not hide the gap. */
    void fed(Instant sent) {
        if (fatalGapAt.equals(Instant.MAX)) {
            // The failsafe may run from here on, while the driver is still taking control.
            fatalGapAt = sent.plus(FATAL_GAP);
        } else if (!hasStarved(sent)) {
            fatalGapAt = Times.later(fatalGapAt, sent.plus(FATAL_GAP));
        }
    }

    /** Notes the end of an attempt to feed, and if it worked, when the feed was sent. */
    void keptAlive(Optional<Instant> sent, Instant now) {
        sent.map(time -> Times.earlier(time, now)).ifPresent(time -> {
            fed(time);
            feedDue = time.plus(FEED_INTERVAL);
        });
        feedDue = Times.later(feedDue, now.plus(FEED_SPACING));
    }

    boolean hasStarved(Instant now) {
        return !now.isBefore(fatalGapAt);
    }

    Instant nextDue() {
        return Times.earlier(leaseEnds, feedDue);
    }
}
