package com.ergolink.sim.device;

import java.util.List;
import java.util.stream.Stream;

/**
 * Something that can be chosen for a model.
 *
 * @param values a regular expression
 * @param live whether it can be changed while the device runs
 */
public record Option(String name, String fallback, String values, String help, boolean live) {
    public static final Option SEED = fixed("seed", "1", "\\d{1,9}", "a number that decides the noise");
    public static final Option TRICKLE =
            fixed("trickle", "off", "on|off", "on: the port gets each byte by itself, and not in lots of 16");
    public static final Option SPOIL =
            live("spoil", "0", "\\d{1,2}", "the percentage of its frames that get a flipped bit");
    public static final Option MANUAL = fixed("manual", "off", "on|off", "on: somebody has started it by hand");
    public static final Option PULSE =
            live("pulse", "on", "on|off|[3-9]\\d|[12]\\d\\d", "on, off for a lost chest strap, or a fixed heart rate");
    public static final Option FITNESS =
            fixed("fitness", "45", "[2-8]\\d", "the subject's VO2max in ml/kg/min, from 20 to 89");

    public static Option fixed(String name, String fallback, String values, String help) {
        return new Option(name, fallback, values, help, false);
    }

    public static Option live(String name, String fallback, String values, String help) {
        return new Option(name, fallback, values, help, true);
    }

    /** Those that every machine has, and its own. */
    public static List<Option> ofMachine(Option... own) {
        return Stream.of(List.of(own), List.of(MANUAL, PULSE, FITNESS, SPOIL, SEED, TRICKLE), Habits.OF_MACHINES)
                .flatMap(List::stream)
                .toList();
    }
}
