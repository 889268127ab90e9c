package com.ergolink.api.serve;

import com.ergolink.api.RefusedException;
import com.ergolink.api.Registration;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/** Joins this lab to others through an MQTT broker. A service. Nothing that arrives can move a machine. */
@ProviderType
public interface Rooms {
    /**
     * Publishes the lab's messages from now on, and mirrors the other rooms' devices if the options say so. It does not
     * wait for the broker: one that is away or refuses is tried again until the registration is closed.
     *
     * @param news gets one line for the user whenever the connection is made, is lost, or fails for a new reason
     * @throws RefusedException if the URL, the lab's name or the CA file is unfit
     */
    Registration join(BrokerOptions options, Consumer<String> news);
}
