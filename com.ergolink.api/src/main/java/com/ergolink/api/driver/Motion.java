package com.ergolink.api.driver;

/** What a belt is doing, where its protocol tells that and no speed. */
public enum Motion {
    AT_REST,
    STEADY,
    SPEEDING_UP,
    SLOWING
}
