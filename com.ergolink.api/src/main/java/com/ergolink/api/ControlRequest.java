package com.ergolink.api;

/**
 * Who wants to control a machine.
 *
 * @param controller a few words that the machine's display, other users and the recording show
 * @param allowNoFailsafe whether the user accepted a machine that will not stop by itself
 */
public record ControlRequest(String controller, boolean allowNoFailsafe) {
    public static ControlRequest by(String controller) {
        return new ControlRequest(controller, false);
    }
}
