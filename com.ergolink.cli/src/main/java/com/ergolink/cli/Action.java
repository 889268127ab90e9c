package com.ergolink.cli;

import com.ergolink.api.RefusedException;
import java.io.IOException;

/** One command. Picocli fills in its options. */
interface Action {
    /**
     * Carries it out.
     *
     * @throws RefusedException for bad input
     * @throws IOException if a device or a file fails
     * @throws InterruptedException if a signal came before the work was done
     */
    Exit run(Invocation invocation) throws IOException, InterruptedException;
}
