package com.ergolink.api;

/** What a call of an {@link Operation} does to the device. It decides who may make the call. */
public enum Effect {
    /** Changes nothing. Anyone may ask, at any time. */
    QUERY,
    /** Changes something that cannot move the machine. While there is a controller, only that one may. */
    SETTING,
    /** Cannot move the machine, but the device takes it only from its controller. */
    CONTROLLED,
    /** Can move the machine. It needs control, is checked against the limits and is warned of, as a step is. */
    MOVES,
    /** Stops the machine. It is carried out as {@link Device#stop}. */
    STOPS
}
