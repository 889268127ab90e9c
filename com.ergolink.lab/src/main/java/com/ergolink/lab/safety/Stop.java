package com.ergolink.lab.safety;

import com.ergolink.api.StopCause;
import com.ergolink.api.StopOutcome;
import com.ergolink.lab.messages.PendingCommand;

/** A stop whose outcome is not known yet. Whoever asks for one meanwhile shares it. */
record Stop(StopCause cause, String reason, PendingCommand<StopOutcome> command) {}
