package com.ergolink.web;

import com.ergolink.api.RefusedException;
import com.ergolink.api.serve.DashboardOptions;
import com.ergolink.web.http.AccessCheck;
import com.ergolink.web.http.Secrets;
import com.ergolink.web.listen.Address;
import com.ergolink.web.listen.OwnNames;
import com.ergolink.web.listen.ServerCertificate;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** How far the dashboard is opened, and to whom: the user's options, checked before anything listens. */
record Exposure(Address address, Optional<ServerCertificate> certificate, OwnNames names, String token) {
    private static final int SHORTEST_TOKEN_ON_A_NETWORK = 16;

    static Exposure of(DashboardOptions options, Instant now) {
        Address address = Address.parse(options.address());
        if (!address.loopback() && options.tls().isEmpty() && !options.allowNoTls()) {
            throw new RefusedException(address + " is open to the network, where the token and health data could be"
                    + " read: give --tls-cert and --tls-key, or accept that with --allow-no-tls");
        }
        String token = options.token().orElseGet(Secrets::next);
        if (!token.matches("[!-~]{1,512}")) {
            throw new RefusedException("ERGOLINK_TOKEN must be 1 to 512 ASCII characters without spaces, or be unset");
        }
        if (!address.loopback() && token.length() < SHORTEST_TOKEN_ON_A_NETWORK) {
            throw new RefusedException("ERGOLINK_TOKEN is too short for a network: give it at least "
                    + SHORTEST_TOKEN_ON_A_NETWORK + " characters, or unset it to get a random one");
        }
        for (String name : options.hostNames()) {
            if (!name.matches("[A-Za-z0-9][A-Za-z0-9.-]*")) {
                throw new RefusedException(
                        "'" + name + "' is no host name: give --host-name one without scheme or port");
            }
        }
        Optional<ServerCertificate> certificate = options.tls().map(files -> new ServerCertificate(files, now));
        List<String> names = new ArrayList<>(options.hostNames());
        certificate.ifPresent(own -> names.addAll(own.names()));
        return new Exposure(address, certificate, new OwnNames(address, names), token);
    }

    AccessCheck gate() {
        return new AccessCheck(token, names, certificate.isPresent());
    }

    /** The token stands in the fragment, which a browser sends to no server and no proxy. */
    URI link(int port) throws IOException {
        return URI.create((certificate.isPresent() ? "https://" : "http://") + names.preferred() + ":" + port
                + "/#token=" + URLEncoder.encode(token, StandardCharsets.UTF_8));
    }
}
