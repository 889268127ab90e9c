package com.ergolink.api.driver;

import com.ergolink.api.Limits;
import java.time.Duration;

/**
 * The terms on which a machine is controlled.
 *
 * @param controller who asks, for the machine's display
 * @param failsafe the timeout to arm it with: a second or less
 * @param limits the lab checks each target against them; the driver keeps to their acceleration
 */
public record ControlTerms(String controller, Duration failsafe, Limits limits) {}
