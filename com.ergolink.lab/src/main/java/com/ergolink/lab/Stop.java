package com.ergolink.lab;

import com.ergolink.api.StopCause;
import com.ergolink.api.StopOutcome;

/**
 * A stop that is under way. Whoever asks for one meanwhile shares its outcome.
 *
 * @param mayBeMoving whether we may have left the machine under load, so that a refusal of the stop cannot be let stand
 */
record Stop(StopCause cause, String reason, boolean mayBeMoving, Command<StopOutcome> command) {}
