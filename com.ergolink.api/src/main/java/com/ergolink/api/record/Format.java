package com.ergolink.api.record;

import com.ergolink.api.RefusedException;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** What a recording can be exported as. Later releases may add formats. */
public enum Format {
    /** All devices on one time base. */
    CSV("text/csv; charset=utf-8"),
    /** Garmin's Training Center XML, with a lap per stage. */
    TCX("application/vnd.garmin.tcx+xml"),
    /** An activity file of the Flexible and Interoperable Data Transfer protocol, with a lap per stage. */
    FIT("application/vnd.ant.fit"),
    /** Lab Streaming Layer's format, with every sample at its own time. */
    XDF("application/octet-stream"),
    /** A printable report. It has inline styles, and neither scripts nor links to other files. */
    HTML("text/html; charset=utf-8");

    private final String mediaType;

    Format(String mediaType) {
        this.mediaType = mediaType;
    }

    /**
     * The format of this name, in any letter case.
     *
     * @throws RefusedException if there is none
     */
    public static Format parse(String word) {
        return Arrays.stream(values())
                .filter(format -> format.word().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> new RefusedException("there is no format '" + word + "': use "
                        + Arrays.stream(values()).map(Format::word).collect(Collectors.joining(", "))));
    }

    /** As {@code --format} takes it; also the extension of its files. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String mediaType() {
        return mediaType;
    }
}
