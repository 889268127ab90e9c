package com.ergolink.workout.format;

import com.ergolink.api.workout.Span;
import com.ergolink.common.text.Decimals;
import com.ergolink.common.text.PlainText;
import com.ergolink.common.text.Unreadable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column of a table: what its heading means, and how its cells are read.
 *
 * @param unit the heading's; a cell may have its own
 */
record Column(ColumnKind quantity, Optional<Unit> unit) {
    private static final int LONGEST_CELL = 100;
    private static final Pattern AIM = Pattern.compile("^(target|soll|ziel)");
    private static final Pattern BEFORE_UNIT = Pattern.compile("^(in|/|:)");
    private static final Pattern RAMP = Pattern.compile("\\.{2,3}|->|→");
    private static final Pattern DASH = Pattern.compile("(?<=\\d) ?(?:[-–—]|to|bis) ?(?=\\d)");
    private static final Pattern AMOUNT = Pattern.compile("([+-]?[\\d.,:'’ ]*\\d(?:e[+-]?\\d+)?\\.?) ?(.*)");

    /** Reads a heading such as {@code Speed [km/h]}, {@code Dauer in min} or {@code Watt}; empty if it is unknown. */
    static Optional<Column> of(String heading) {
        if (heading.length() > LONGEST_CELL) {
            return Optional.empty();
        }
        String bare = AIM.matcher(PlainText.bare(heading)).replaceFirst("");
        for (ColumnKind quantity : ColumnKind.values()) {
            for (String name : quantity.names()) {
                if (bare.equals(name)) {
                    return Optional.of(new Column(quantity, Optional.empty()));
                }
                Optional<Unit> unit =
                        bare.startsWith(name) ? unit(quantity, bare.substring(name.length())) : Optional.empty();
                if (unit.isPresent()) {
                    return Optional.of(new Column(quantity, unit));
                }
            }
        }
        List<Unit> units = Unit.spelled(bare);
        return units.size() == 1
                ? Optional.of(new Column(units.get(0).quantity(), Optional.of(units.get(0))))
                : named(heading).filter(ColumnKind::isText).map(quantity -> new Column(quantity, Optional.empty()));
    }

    /** What a heading names before its bracket, whatever the unit within. */
    static Optional<ColumnKind> named(String heading) {
        String name = PlainText.bare(heading.split("[(\\[]", 2)[0]);
        return Arrays.stream(ColumnKind.values())
                .filter(quantity -> quantity.names().contains(name))
                .findFirst();
    }

    private static Optional<Unit> unit(ColumnKind quantity, String bare) {
        return Unit.of(quantity, bare)
                .or(() -> Unit.of(quantity, BEFORE_UNIT.matcher(bare).replaceFirst("")));
    }

    /** Reads {@code 8}, {@code 8 km/h} or {@code 8..12}. */
    Span span(String cell, RelativeLoads scale) {
        String text = folded(cell);
        String[] ends = RAMP.split(text, -1);
        if (ends.length == 1 && DASH.matcher(text).find()) {
            if (quantity != ColumnKind.HEART_RATE) {
                throw new Unreadable("the " + quantity.word() + " " + PlainText.quoted(cell)
                        + " could be a ramp or a band: write a ramp as a..b, and for a band give one value");
            }
            ends = DASH.split(text, -1);
        }
        if (ends.length > 2) {
            throw noNumber(cell);
        }
        Matcher from = amount(ends[0], cell);
        Matcher to = amount(ends[ends.length - 1], cell);
        Unit last = unitOf(to.group(2));
        Unit first = from.group(2).isEmpty() ? last : unitOf(from.group(2));
        return new Span(value(from.group(1), first, scale), value(to.group(1), last, scale));
    }

    /** Reads one value, and no ramp. */
    double value(String cell, RelativeLoads scale) {
        Span span = span(cell, scale);
        if (span.ramps()) {
            throw new Unreadable(
                    "the " + quantity.word() + " " + PlainText.quoted(cell) + " cannot be a ramp: give one value");
        }
        return span.from();
    }

    String folded(String cell) {
        if (cell.length() > LONGEST_CELL) {
            throw noNumber(cell);
        }
        // An apostrophe in front is how a spreadsheet is told to keep a text as it is.
        String text = PlainText.folded(cell);
        return text.startsWith("'") ? text.substring(1) : text;
    }

    private Matcher amount(String text, String cell) {
        Matcher amount = AMOUNT.matcher(text.strip());
        if (!amount.matches()) {
            throw noNumber(cell);
        }
        return amount;
    }

    private Unreadable noNumber(String cell) {
        return new Unreadable("the " + quantity.word() + " " + PlainText.quoted(cell)
                + " is no number: write it like 12, 7.5 or 8..12");
    }

    private static double value(String number, Unit unit, RelativeLoads scale) {
        double value =
                unit.isPace() ? Durations.pace(number) : Decimals.parseUnambiguous(number, unit.plausibleThousands());
        return unit.convert(value, scale);
    }

    private Unit unitOf(String suffix) {
        if (!suffix.isEmpty()) {
            return Unit.of(quantity, PlainText.bare(suffix)).orElseThrow(() -> unknownUnit(quantity, suffix));
        }
        return unit.orElseGet(() -> switch (quantity) {
            case GRADE -> Unit.PERCENT;
            case POWER -> Unit.WATTS;
            case CADENCE -> Unit.REVOLUTIONS;
            case TORQUE -> Unit.NEWTON_METRES;
            case HEART_RATE -> Unit.BEATS;
            default ->
                throw new Unreadable("a " + quantity.word() + " without a unit is ambiguous: add "
                        + quantity.units() + ", as in '" + quantity.word()
                        + (quantity == ColumnKind.SPEED ? " (km/h)'" : " (m)'"));
        });
    }

    static Unreadable unknownUnit(ColumnKind quantity, String text) {
        return new Unreadable(
                PlainText.quoted(text) + " has no known unit of " + quantity.word() + ": use " + quantity.units());
    }
}
