package com.ergolink.analysis.lactate;

import com.ergolink.common.text.Decimals;
import com.ergolink.common.text.PlainText;
import com.ergolink.common.text.SpeedUnit;
import com.ergolink.common.text.Stopwatch;
import com.ergolink.common.text.Unreadable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a column of a lactate table holds, by its heading in English or German.
 *
 * @param unit without blanks, dots and brackets; empty if the heading names none
 */
record Heading(Content content, String unit) {
    /** Lactate's molar mass, in the 10 g/mol that turn mg/dl into mmol/l. */
    private static final double MG_PER_DL = 9.008;

    private static final Pattern NUMBER_AND_UNIT = Pattern.compile("([\\d.,:]{1,30}) ?(?!e[+-]?\\d)[a-z/].*");
    private static final double MILE = 1609.344;

    /** With the names and the units that people write. A unit alone stands for the first content that has it. */
    enum Content {
        POWER("power p leistung", "w watt watts"),
        SPEED(
                "speed velocity v geschwindigkeit geschw laufgeschwindigkeit tempo pace",
                Arrays.stream(SpeedUnit.values())
                        .flatMap(unit -> unit.spellings().stream())
                        .collect(Collectors.joining(" "))),
        PACE("pace tempo speed", "min/km min/mi min/mile"),
        /** A load whose unit must tell which it is. */
        LOAD("load workload intensity last belastung intensität", ""),
        LACTATE(
                "lactate bloodlactate lac la bla laktat lactat blutlaktat laktatwert lak",
                "mmol/l mmol mmoll mmoll1 mm mg/dl"),
        HEART_RATE("heartrate hr pulse herzfrequenz hf puls", "bpm 1/min /min min1 s/min beats/min schläge/min");

        private final List<String> names;
        private final List<String> units;

        Content(String names, String units) {
            this.names = List.of(names.split(" "));
            this.units = units.isEmpty() ? List.of() : List.of(units.split(" "));
        }

        boolean isLoad() {
            return this != LACTATE && this != HEART_RATE;
        }

        private boolean isCalled(String name) {
            return name.isEmpty() || names.contains(name) || (isLoad() && LOAD.names.contains(name));
        }
    }

    static Optional<Heading> of(String text) {
        String bare = PlainText.bare(text);
        for (Content content : Content.values()) {
            if (content.names.contains(bare)) {
                return Optional.of(new Heading(content, ""));
            }
            for (String unit : content.units) {
                String name = bare.endsWith(unit) ? bare.substring(0, bare.length() - unit.length()) : "?";
                if (content.isCalled(name) || content.isCalled(name.replaceFirst("(?<=.)(in|/)$", ""))) {
                    return Optional.of(new Heading(content, unit));
                }
            }
        }
        return Optional.empty();
    }

    /** Whether a cell holds a unit and nothing else. */
    static boolean isUnit(String cell) {
        String bare = PlainText.bare(cell);
        return Arrays.stream(Content.values()).anyMatch(content -> content.units.contains(bare));
    }

    /** A cell's value in W, m/s, mmol/l or beats a minute. The cell may repeat the unit. */
    double value(String cell) {
        String text = PlainText.folded(cell);
        Matcher withUnit = NUMBER_AND_UNIT.matcher(text);
        String number = withUnit.matches() ? withUnit.group(1) : text;
        String own = PlainText.bare(text.substring(number.length()));
        if (!own.isEmpty() && !(content.units.contains(own) && new Heading(content, own).convert(1) == convert(1))) {
            throw new Unreadable(
                    PlainText.quoted(cell) + " is no number in its column's unit: write it like 12 or 7.5");
        }
        if (content == Content.PACE) {
            // A spreadsheet takes a typed 5:30 for half past five.
            String minutes = number.replaceFirst("^(\\d+:\\d\\d)(:00| \\(h:mm\\))$", "$1");
            return convert(Stopwatch.parse(minutes)
                    .map(pace -> (double) pace.toSeconds())
                    .orElseGet(() -> Decimals.parse(number) * 60));
        }
        return convert(Decimals.parseUnambiguous(
                withUnit.matches() ? number : cell.replace('−', '-'), content == Content.POWER ? 3_000 : 0));
    }

    private double convert(double value) {
        return switch (content) {
            case SPEED -> SpeedUnit.spelled(unit).orElseThrow().toMetresPerSecond(value);
            case PACE -> value == 0 ? 0 : (unit.endsWith("km") ? 1000 : MILE) / value;
            case LACTATE -> unit.equals("mg/dl") ? value / MG_PER_DL : value;
            default -> value;
        };
    }
}
