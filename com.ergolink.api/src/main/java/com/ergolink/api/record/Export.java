package com.ergolink.api.record;

import com.ergolink.api.Language;
import com.ergolink.api.RefusedException;
import java.util.Locale;
import java.util.Optional;

/** A format with its options. It is immutable. */
public final class Export {
    private final String format;
    private final double rate;
    private final boolean germanExcel;
    private final boolean mph;

    private final Optional<Language> language;
    private final Optional<String> pulseFrom;
    private final boolean fitRest;

    private Export(
            String format,
            double rate,
            boolean germanExcel,
            boolean mph,
            Optional<Language> language,
            Optional<String> pulseFrom,
            boolean fitRest) {
        this.format = format;
        this.rate = rate;
        this.germanExcel = germanExcel;
        this.mph = mph;
        this.language = language;
        this.pulseFrom = pulseFrom;
        this.fitRest = fitRest;
    }

    /** With one row a second, commas and decimal points. */
    public static Export as(Format format) {
        return named(format.word());
    }

    /** As {@link #as}, in any of {@link Exports#formats}. A name that no format has is refused by the export. */
    public static Export named(String format) {
        return new Export(format.toLowerCase(Locale.ROOT), 1, false, false, Optional.empty(), Optional.empty(), false);
    }

    /**
     * Sets the rows or points a second of a CSV or TCX file. The other formats have no choice of rate, and ignore it.
     *
     * @throws RefusedException unless it is 0.001 to 1000
     */
    public Export atRate(double hertz) {
        if (!(hertz >= 0.001 && hertz <= 1000)) {
            throw new RefusedException("a rate of " + hertz + " Hz is out of range: give 0.001 to 1000");
        }
        return new Export(format, hertz, germanExcel, mph, language, pulseFrom, fitRest);
    }

    /** Gives a CSV file semicolons, decimal commas and a byte-order mark. The other formats ignore it. */
    public Export forGermanExcel() {
        return new Export(format, rate, true, mph, language, pulseFrom, fitRest);
    }

    /** Has a report show speeds in mph. The other formats ignore it. */
    public Export inMph() {
        return new Export(format, rate, germanExcel, true, language, pulseFrom, fitRest);
    }

    /** Words a report in this language, whatever the lab's settings say. */
    public Export inLanguage(Language chosen) {
        return new Export(format, rate, germanExcel, mph, Optional.of(chosen), pulseFrom, fitRest);
    }

    /** Takes the subject's pulse from the device with this id, whatever the recording says. */
    public Export withPulseFrom(String device) {
        return new Export(format, rate, germanExcel, mph, language, Optional.of(device), fitRest);
    }

    /** Has a report's analyses fit their curves through the value at rest too. */
    public Export fittingRest() {
        return new Export(format, rate, germanExcel, mph, language, pulseFrom, true);
    }

    /**
     * The format, if it is one of Ergolink's own.
     *
     * @throws RefusedException for any other: see {@link #formatName}
     */
    public Format format() {
        return Format.parse(format);
    }

    public String formatName() {
        return format;
    }

    /** In Hz. */
    public double rate() {
        return rate;
    }

    public boolean germanExcel() {
        return germanExcel;
    }

    public boolean mph() {
        return mph;
    }

    public Optional<Language> language() {
        return language;
    }

    public Optional<String> pulseFrom() {
        return pulseFrom;
    }

    public boolean fitRest() {
        return fitRest;
    }
}
