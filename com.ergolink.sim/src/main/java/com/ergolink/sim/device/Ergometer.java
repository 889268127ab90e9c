package com.ergolink.sim.device;

import com.ergolink.api.Kind;
import com.ergolink.api.Load;
import com.ergolink.api.sim.Journal;
import com.ergolink.api.sim.SimulatedMachine;
import java.time.Duration;
import java.time.Instant;

/** A machine with a person on it, and a failsafe. */
public abstract class Ergometer extends Appliance implements SimulatedMachine {
    /** Keeps the steps of the mechanics short. */
    private static final Duration TICK = Duration.ofMillis(250);

    public final Mechanics mechanics;
    public final Heart heart;

    private Failsafe failsafe = Failsafe.OFF;
    private Duration timeout = Duration.ZERO;
    private Instant lastFed;
    private Duration longestUnfed = Duration.ZERO;
    private boolean watching;
    private long watch;

    protected Ergometer(Kind kind, Options options, Instant start) {
        super(options, start);
        mechanics = new Mechanics(kind, options);
        heart = new Heart(options);
        lastFed = start;
        every(TICK, () -> {});
        if (options.isOn(Option.MANUAL)) {
            mechanics.targetSpeed = mechanics.hasBelt() ? mechanics.topSpeed() * 0.4 : 0;
            mechanics.targetPower = mechanics.hasBelt() ? 0 : 120;
        }
    }

    /** Stops the machine, as its protocol has it, when the failsafe has run out. */
    protected abstract void onFailsafe();

    @Override
    protected final void elapse(double seconds) {
        mechanics.run(seconds);
        heart.run(seconds, mechanics.oxygenCost());
    }

    /** Arms the failsafe, or with zero turns it off. */
    public final void arm(Duration time) {
        feed();
        timeout = time;
        failsafe = time.isZero() ? Failsafe.OFF : Failsafe.ARMED;
        watching = false;
        watch++;
        feed();
    }

    /** Begins the failsafe's time anew, also after it has fired. */
    public final void feed() {
        longestUnfed = longestUnfed();
        lastFed = now();
        if (!watching && !timeout.isZero()) {
            watching = true;
            lookAgain(watch);
        }
    }

    private void lookAgain(long number) {
        after(Duration.between(now(), lastFed.plus(timeout)), () -> {
            if (number != watch || options.is(Habits.FAILSAFE, "dead")) {
                return;
            }
            if (now().isBefore(lastFed.plus(timeout))) {
                lookAgain(number);
            } else {
                fire();
            }
        });
    }

    private void fire() {
        longestUnfed = longestUnfed();
        watching = false;
        failsafe = Failsafe.FIRED;
        note(Journal.Type.FAILSAFE_FIRED, "no feed for " + timeout.toMillis() + " ms");
        onFailsafe();
    }

    /** For a failsafe that does not start again by itself once it has fired. */
    protected final void expire() {
        timeout = Duration.ZERO;
    }

    public final Duration failsafeTime() {
        return timeout;
    }

    @Override
    public final Load actual() {
        return mechanics.actual();
    }

    @Override
    public final Load target() {
        return mechanics.target();
    }

    @Override
    public final Failsafe failsafe() {
        return failsafe;
    }

    @Override
    public final Duration longestUnfed() {
        Duration present = watching ? Duration.between(lastFed, now()) : Duration.ZERO;
        return present.compareTo(longestUnfed) > 0 ? present : longestUnfed;
    }
}
