package com.ergolink.sim.device;

import com.ergolink.api.Kind;
import java.util.List;
import java.util.stream.Stream;

/** The ways in which real machines may differ within what their documents say, on every protocol. */
public final class Habits {
    private static final String MILLIS = "\\d{1,4}";
    private static final String DECIMAL = "(?=.*[1-9])\\d(\\.\\d{1,2})?";

    static final Option REPLY = Option.live("reply", "0", MILLIS, "the milliseconds that it takes to answer");
    static final Option JITTER =
            Option.fixed("jitter", "off", "on|off", "on: each answer takes from a third of that time to all of it");
    static final Option BUSY = Option.fixed(
            "busy",
            "queue",
            "queue|drop|line",
            "what a request gets while it works on another: queue, drop, or line if the time is lost on the way back");
    static final Option FAILSAFE = Option.fixed("failsafe", "on", "on|dead", "dead: it can be armed, and never fires");

    static final Option START =
            Option.fixed("start", "0", MILLIS, "the milliseconds for which the belt stands before it starts");
    static final Option RAMP =
            Option.fixed("ramp", "1", DECIMAL, "how many times faster than asked the belt changes its speed");
    public static final Option DECELERATION =
            Option.fixed("deceleration", "9", DECIMAL, "the most, in m/s², by which it slows when it is told to");
    static final Option BRAKING =
            Option.fixed("braking", "1", DECIMAL, "how it slows, in m/s², on its own stop key, pause or failsafe");
    static final Option DIP = Option.fixed("dip", "0", "\\d", "the percentage by which the speed dips under each foot");
    static final Option SAG =
            Option.fixed("sag", "0", "\\d", "the percentage by which the belt lastingly runs too slow");
    static final Option DECK = Option.fixed("deck", "1", DECIMAL, "how fast the deck moves, in per cent a second");
    static final Option BELT = Option.live(
            "belt",
            "sound",
            "sound|stuck|runs-on",
            "stuck: it takes every speed and never moves; runs-on: it takes speed 0 and does not slow");

    static final List<Option> OF_MACHINES = List.of(REPLY, JITTER, BUSY, FAILSAFE);
    static final List<Option> OF_BELTS = List.of(START, RAMP, DECELERATION, BRAKING, DIP, SAG, DECK, BELT);

    private Habits() {}

    /** A model's options, and those of a belt if it has one. */
    public static List<Option> with(Kind kind, List<Option> own) {
        return Mechanics.hasBelt(kind)
                ? Stream.concat(own.stream(), OF_BELTS.stream()).toList()
                : own;
    }
}
