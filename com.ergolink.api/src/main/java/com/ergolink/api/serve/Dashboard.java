package com.ergolink.api.serve;

import com.ergolink.api.RefusedException;
import com.ergolink.api.Registration;
import java.io.IOException;
import java.net.URI;
import org.osgi.annotation.versioning.ProviderType;

/** The operator's page and the HTTP API. A service, which listens nowhere until it is opened. */
@ProviderType
public interface Dashboard {
    /** The dashboard while it is served. */
    @ProviderType
    interface Site extends Registration {
        /** The page's address, with the port that was bound and with the token. */
        URI link();

        /** Stops what the dashboard drives, completes its recordings, and stops listening. */
        @Override
        void close();
    }

    /**
     * Starts to listen, and returns once the page answers.
     *
     * @throws RefusedException if it is open already, the address is beyond loopback with neither TLS nor the waiver,
     *     or the token or the TLS files are unfit
     * @throws IOException if the port is in use or the recordings folder cannot be made; the message is for the user
     */
    Site open(DashboardOptions options) throws IOException;
}
