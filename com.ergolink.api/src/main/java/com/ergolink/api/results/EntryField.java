package com.ergolink.api.results;

import com.ergolink.api.RefusedException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What an operator can enter for a row of the stage table. Later releases may add fields. */
public enum EntryField {
    /** In mmol/l. */
    LACTATE,
    /** The rating of perceived exertion, on either of Borg's scales: 6 to 20, or 0 to 10. */
    RPE,
    /** Blood pressure in mmHg, as {@code 180/95}. */
    BP,
    /** A pulse that was read by hand. It takes the place of the measured one. */
    HEART_RATE,
    NOTE;

    private static final int LONGEST_NOTE = 1_000;
    private static final Pattern NUMBER = Pattern.compile("(\\d{1,4}(?:[.,]\\d{1,17})?|[.,]\\d{1,17})\\h*(.*)");
    private static final Pattern PRESSURES = Pattern.compile("(?i)(\\d{1,3})\\h*/\\h*(\\d{1,3})\\h*(?:mmHg)?");

    /**
     * The field of this name, in any letter case.
     *
     * @throws RefusedException if there is none
     */
    public static EntryField parse(String word) {
        return Arrays.stream(values())
                .filter(field -> field.word().equalsIgnoreCase(word.strip().replace('-', '_')))
                .findFirst()
                .orElseThrow(() -> new RefusedException("'" + word + "' cannot be entered: use "
                        + Arrays.stream(values()).map(EntryField::word).collect(Collectors.joining(", "))));
    }

    /** As JSON and the command line have it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isNumber() {
        return this != BP && this != NOTE;
    }

    /**
     * Checks a value as a person typed it, perhaps with a decimal comma or its unit.
     *
     * @return the value as it is stored, with a decimal point; empty for a blank one
     * @throws RefusedException if no person has such a value
     */
    public String check(String typed) {
        String text = typed.replaceAll("[\\p{Cc}\\u00A0]", " ").strip();
        if (text.isEmpty()) {
            return text;
        }
        return switch (this) {
            case LACTATE -> number(text, "0.1", "35", "mmol(/l)?|mM", "lactate value: give 0.1 to 35 mmol/l");
            case RPE -> number(text, "0", "20", "", "RPE: give 6 to 20, or 0 to 10");
            case HEART_RATE -> number(text, "20", "250", "bpm|1?/min", "heart rate: give 20 to 250 beats a minute");
            case BP -> pressures(text);
            case NOTE -> note(text);
        };
    }

    private static String number(String text, String lowest, String highest, String unit, String what) {
        Matcher parts = NUMBER.matcher(text);
        if (parts.matches() && parts.group(2).matches("(?i)|" + unit)) {
            BigDecimal value = new BigDecimal(parts.group(1).replace(',', '.'));
            if (value.compareTo(new BigDecimal(lowest)) >= 0 && value.compareTo(new BigDecimal(highest)) <= 0) {
                return value.stripTrailingZeros().toPlainString();
            }
        }
        throw refusal(text, what);
    }

    private static String pressures(String text) {
        Matcher parts = PRESSURES.matcher(text);
        if (parts.matches()) {
            int systolic = Integer.parseInt(parts.group(1));
            int diastolic = Integer.parseInt(parts.group(2));
            if (systolic >= 50 && systolic <= 320 && diastolic >= 20 && diastolic <= 200 && diastolic < systolic) {
                return systolic + "/" + diastolic;
            }
        }
        throw refusal(text, "blood pressure: write it like 180/95, with 50 to 320 above 20 to 200 mmHg");
    }

    private static String note(String text) {
        if (text.length() > LONGEST_NOTE) {
            throw new RefusedException("the note has " + text.length() + " characters: shorten it to " + LONGEST_NOTE);
        }
        return text;
    }

    private static RefusedException refusal(String text, String what) {
        return new RefusedException(
                "'" + (text.length() > 40 ? text.substring(0, 40) + "…" : text) + "' is no " + what);
    }
}
