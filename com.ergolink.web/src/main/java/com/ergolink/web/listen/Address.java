package com.ergolink.web.listen;

import com.ergolink.api.RefusedException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where to listen.
 *
 * @param host as the user wrote it, in lower case; an IPv6 address has its brackets
 */
public record Address(String host, InetAddress resolved, int port) {
    private static final Pattern FORM = Pattern.compile("(?:(\\[[0-9a-f:.]+]|[a-z0-9.-]+):)?(\\d{1,5})");

    public static Address parse(String text) {
        Matcher parts = FORM.matcher(text.toLowerCase(Locale.ROOT));
        if (!parts.matches() || Integer.parseInt(parts.group(2)) > 65_535) {
            throw new RefusedException(
                    "'" + text + "' is no address to listen on: write host:port, as in 127.0.0.1:8750");
        }
        String host = Objects.requireNonNullElse(parts.group(1), "127.0.0.1");
        try {
            return new Address(host, InetAddress.getByName(host), Integer.parseInt(parts.group(2)));
        } catch (UnknownHostException e) {
            throw new RefusedException(
                    "there is no host '" + host + "' to listen on: give an address of this computer", e);
        }
    }

    public boolean loopback() {
        return resolved.isLoopbackAddress();
    }

    /**
     * Binds for a moment, which turns port 0 into a free one. Jetty would only log a failure, and would look for a free
     * port on every interface.
     */
    public Address tryOut() throws IOException {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(resolved, port));
            return new Address(host, resolved, socket.getLocalPort());
        } catch (IOException e) {
            throw new IOException(
                    "cannot listen on " + this + " (" + e.getMessage()
                            + "): end the program that has it, or give --http another address",
                    e);
        }
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
