package com.ergolink.export.report;

import com.ergolink.api.Language;
import com.ergolink.api.results.EntryField;
import com.ergolink.api.results.StageKey;
import com.ergolink.common.measure.Micros;
import com.ergolink.common.text.SpeedUnit;
import com.ergolink.common.text.Stopwatch;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Words, numbers and times in the reader's language and units. */
record Wording(Language language, SpeedUnit speed, ZoneId zone) {
    /** Stands for a value that there is not. */
    static final String NONE = "–";

    String of(String english, String german) {
        return language.pick(english, german);
    }

    String fixed(double value, int decimals) {
        return language.number(value, decimals);
    }

    /** With no more than so many decimals, and no trailing zeros. */
    String upTo(double value, int decimals) {
        return fixed(value, decimals).replaceFirst("([.,]\\d*?)0+$", "$1").replaceFirst("[.,]$", "");
    }

    String title(ReportedChannel quantity) {
        return quantity.title(language);
    }

    String unit(ReportedChannel quantity) {
        return quantity == ReportedChannel.SPEED
                ? speed.symbol()
                : quantity.channel().unit();
    }

    double convert(ReportedChannel quantity, double value) {
        return quantity == ReportedChannel.SPEED ? speed.fromMetresPerSecond(value) : value;
    }

    /** Without the unit. */
    String show(ReportedChannel quantity, double value) {
        return fixed(convert(quantity, value), quantity.decimals());
    }

    String withUnit(ReportedChannel quantity, double value) {
        return upTo(convert(quantity, value), 1) + "\u00A0" + unit(quantity);
    }

    /** Such as {@code 3:00}, or {@code −0:30} before the first load. */
    static String clock(long micros) {
        return (micros <= -Micros.SECOND / 2 ? "−" : "") + Stopwatch.show(Micros.seconds(Math.abs(micros)));
    }

    String date(LocalDate day) {
        return DateTimeFormatter.ofPattern(of("d MMMM uuuu", "d. MMMM uuuu"), language.locale())
                .format(day);
    }

    String moment(Instant time) {
        return date(LocalDate.ofInstant(time, zone))
                + DateTimeFormatter.ofPattern(", HH:mm", Locale.ROOT).format(time.atZone(zone));
    }

    String row(StageKey key) {
        return switch (key.part()) {
            case REST -> of("Rest", "Ruhe");
            case EXERCISE -> Integer.toString(key.number());
            case RECOVERY -> of("Recovery\u00A0+", "Erholung\u00A0+") + Stopwatch.show(key.number());
        };
    }

    String field(EntryField field) {
        return switch (field) {
            case LACTATE -> of("Lactate", "Laktat");
            case RPE -> "RPE";
            case BP -> of("Blood pressure", "Blutdruck");
            case HEART_RATE -> title(ReportedChannel.HEART_RATE);
            case NOTE -> of("Notes", "Bemerkungen");
        };
    }

    /** As it was entered; a lactate with one decimal at least. */
    String value(EntryField field, String value) {
        if (!field.isNumber() || value.isEmpty()) {
            return value;
        }
        double number = Double.parseDouble(value);
        return field == EntryField.LACTATE ? fixed(number, lactateDecimals(value)) : upTo(number, 1);
    }

    static int lactateDecimals(String value) {
        return value.matches(".*\\.\\d\\d+") ? 2 : 1;
    }

    /** With a capital and a full stop. */
    static String sentence(String words) {
        return words.isEmpty()
                ? ""
                : Character.toUpperCase(words.charAt(0))
                        + words.substring(1)
                        + (words.matches("(?s).*[.!?]") ? "" : ".");
    }
}
