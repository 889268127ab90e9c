package com.ergolink.api.results;

import com.ergolink.api.Language;
import java.util.Optional;

/** How results are worked out and worded. It is immutable. */
public final class ResultOptions {
    /** English, km/h, the subject's own pulse, and no rest value in the fits. */
    public static final ResultOptions USUAL = new ResultOptions(Language.ENGLISH, Optional.empty(), false, false);

    private final Language language;
    private final Optional<String> pulseFrom;
    private final boolean fitRest;
    private final boolean mph;

    private ResultOptions(Language language, Optional<String> pulseFrom, boolean fitRest, boolean mph) {
        this.language = language;
        this.pulseFrom = pulseFrom;
        this.fitRest = fitRest;
        this.mph = mph;
    }

    public ResultOptions inLanguage(Language chosen) {
        return new ResultOptions(chosen, pulseFrom, fitRest, mph);
    }

    /** Takes the pulse from the device with this id, whatever the recording says. */
    public ResultOptions withPulseFrom(String device) {
        return new ResultOptions(language, Optional.of(device), fitRest, mph);
    }

    /** Asks analyses to fit their curves through the value at rest too. */
    public ResultOptions fittingRest() {
        return new ResultOptions(language, pulseFrom, true, mph);
    }

    /** Has texts, tables and plots show speeds in mph. JSON members stay in m/s. */
    public ResultOptions inMph() {
        return new ResultOptions(language, pulseFrom, fitRest, true);
    }

    public Language language() {
        return language;
    }

    public Optional<String> pulseFrom() {
        return pulseFrom;
    }

    public boolean fitRest() {
        return fitRest;
    }

    public boolean mph() {
        return mph;
    }
}
