package com.ergolink.cli;

import com.ergolink.api.record.Recordings;
import java.nio.file.Path;

/** Recordings that a killed process left. */
final class Abandoned {
    private Abandoned() {}

    /** Tells of each, once. */
    static void tell(Invocation invocation) {
        for (Path folder : invocation.service(Recordings.class).claimAbandoned()) {
            invocation
                    .screen()
                    .warn("An earlier run was cut off, and left an unfinished recording. 'ergolink export' opens it: "
                            + folder);
        }
    }
}
