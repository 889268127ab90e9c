package com.ergolink.api;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;

/** A language in which reports and analyses speak. Later releases may add languages. */
public enum Language {
    ENGLISH(Locale.ENGLISH),
    GERMAN(Locale.GERMAN);

    private final Locale locale;

    Language(Locale locale) {
        this.locale = locale;
    }

    /**
     * The language of a tag such as {@code de} or {@code en-GB}.
     *
     * @throws RefusedException if there is none
     */
    public static Language parse(String tag) {
        String word = tag.strip().split("[-_]", 2)[0];
        return Arrays.stream(values())
                .filter(language -> language.word().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> new RefusedException("there is no language '" + tag + "': use en or de"));
    }

    /** {@code en} or {@code de}. */
    public String word() {
        return locale.getLanguage();
    }

    public Locale locale() {
        return locale;
    }

    /** The one of two texts that is in this language; the English one for a language that is neither. */
    public String pick(String english, String german) {
        return this == GERMAN ? german : english;
    }

    /** A number with so many decimals and this language's decimal mark; a dash for what is not finite. */
    public String number(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return "–";
        }
        String digits = BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
        return this == GERMAN ? digits.replace('.', ',') : digits;
    }
}
