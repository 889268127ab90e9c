package com.ergolink.lab;

import com.ergolink.api.MachineTraits;
import com.ergolink.api.StopOutcome;
import com.ergolink.api.driver.ControlTerms;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** One controller's hold on a machine, from its request until the stop has ended. Guarded by the interlock's lock. */
final class Tenure {
    static final Duration FAILSAFE = Duration.ofSeconds(1);

    /** With the longest try after it, still under the 400 ms of rule 2. */
    private static final Duration FEED_INTERVAL = Duration.ofMillis(150);

    /** Lets other work in between two feeds, however slow those are. */
    private static final Duration FEED_SPACING = Duration.ofMillis(20);

    /** The failsafe, less the time that a feed needs to reach the machine. */
    private static final Duration FATAL_GAP = FAILSAFE.minusMillis(50);

    final ControlTerms terms;
    final Steps steps;
    final Command<Void> request;
    final CompletableFuture<StopOutcome> ended = new CompletableFuture<>();

    private Instant leaseEnds;
    private boolean asked;
    private Instant fatalGapAt = Instant.MAX;
    private Instant feedDue = Instant.MAX;

    Tenure(ControlTerms terms, MachineTraits traits, Outbox outbox, Instant now) {
        this.terms = terms;
        this.steps = new Steps(terms.limits(), traits.blindAtStandstill());
        this.request = new Command<>("take_control", List.of(terms.controller()), outbox);
        this.leaseEnds = now.plus(terms.limits().lease());
    }

    void renew(Instant now) {
        leaseEnds = now.plus(terms.limits().lease());
    }

    boolean hasLapsed(Instant now) {
        return !now.isBefore(leaseEnds);
    }

    /** Whether the driver has been told to take control. */
    boolean isAsked() {
        return asked;
    }

    void asking() {
        asked = true;
    }

    /** Starts the feeding, once the driver has armed the failsafe. */
    void armed(Instant now) {
        fatalGapAt = now.plus(FATAL_GAP);
        feedDue = now;
    }

    boolean isFeedDue(Instant now) {
        return !now.isBefore(feedDue);
    }

    /** Notes an attempt to feed, and if it worked, when the feed was sent. */
    void fed(Optional<Instant> sent, Instant now) {
        sent.map(time -> Times.earlier(time, now)).ifPresent(time -> {
            fatalGapAt = time.plus(FATAL_GAP);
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
