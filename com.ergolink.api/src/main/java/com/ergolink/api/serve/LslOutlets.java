package com.ergolink.api.serve;

import com.ergolink.api.Registration;
import java.io.IOException;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/** Publishes this lab on Lab Streaming Layer. A service. Nothing is published until it is asked to. */
@ProviderType
public interface LslOutlets {
    /**
     * Publishes each channel as a stream from its first reading on, and the markers, until the result is closed.
     *
     * @param news gets one line for the user if a stream cannot be published
     * @throws IOException if liblsl is missing, saying how to get it
     */
    Registration publish(Consumer<String> news) throws IOException;
}
