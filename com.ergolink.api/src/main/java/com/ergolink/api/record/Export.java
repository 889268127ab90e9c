package com.ergolink.api.record;

import com.ergolink.api.RefusedException;

/** A format with its options. It is immutable. */
public final class Export {
    private final Format format;
    private final double rate;
    private final boolean germanExcel;
    private final boolean mph;

    private Export(Format format, double rate, boolean germanExcel, boolean mph) {
        this.mph = mph;
        this.format = format;
        this.rate = rate;
        this.germanExcel = germanExcel;
    }

    /** With one row a second, commas and decimal points. */
    public static Export as(Format format) {
        return new Export(format, 1, false, false);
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
        return new Export(format, hertz, germanExcel, mph);
    }

    /** Gives a CSV file semicolons, decimal commas and a byte-order mark. The other formats ignore it. */
    public Export forGermanExcel() {
        return new Export(format, rate, true, mph);
    }

    /** Has a report show speeds in mph. The other formats ignore it. */
    public Export inMph() {
        return new Export(format, rate, germanExcel, true);
    }

    public Format format() {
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
}
