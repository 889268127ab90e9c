package com.ergolink.cli;

import com.ergolink.api.StopCause;
import com.ergolink.api.StopOutcome;

/** How a command ended. Scripts depend on the numbers. */
enum Exit {
    DONE(0),
    /** A device or I/O failure, or no device found. */
    FAILED(1),
    /** Bad usage or input, or a workout that the machine cannot safely do. */
    REFUSED(2),
    /** By a stop, a limit or a lost link. */
    ENDED_EARLY(3);

    private final int status;

    Exit(int status) {
        this.status = status;
    }

    int status() {
        return status;
    }

    /** A machine that did not confirm its stop has failed, even at the planned end. */
    static Exit after(StopOutcome stop) {
        if (stop.cause() == StopCause.REFUSED) {
            return REFUSED;
        }
        if (stop.cause() != StopCause.FINISHED) {
            return ENDED_EARLY;
        }
        return stop.confirmed() ? DONE : FAILED;
    }
}
