package com.ergolink.api.launch;

import com.ergolink.api.RefusedException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/** The launcher, as an {@link Application} sees it. It loads bundles only when their services are asked for. */
@ProviderType
public interface Host {
    /**
     * Reads and checks the settings. Call it once, before asking for a service.
     *
     * @param folder empty for the usual one
     * @throws RefusedException with file and line, if a setting is unknown or has a bad value
     */
    void configure(Optional<Path> folder);

    /**
     * A service of the API, once its bundles have started.
     *
     * @throws IllegalStateException if no bundle provides it
     */
    <S> S service(Class<S> type);

    /** Starts an OSGi shell on standard input and output. */
    void openConsole();

    /** Sends the listener each line that the framework or a library prints from now on. It must not block. */
    void onDiagnostic(Consumer<String> listener);
}
