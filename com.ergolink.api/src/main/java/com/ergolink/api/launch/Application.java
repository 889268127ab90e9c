package com.ergolink.api.launch;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The program that the launcher runs, once in a process. A service. */
@ProviderType
public interface Application {
    /**
     * Carries out a command line. When it returns, every machine that it drove is stopped.
     *
     * @return the exit status
     */
    int run(List<String> arguments, Host host);

    /**
     * Asks {@link #run} to end in order, and does not wait for that. Any thread may call it, also before the run.
     *
     * @param reason in words, such as {@code interrupted by Ctrl-C}
     */
    void interrupt(String reason);
}
