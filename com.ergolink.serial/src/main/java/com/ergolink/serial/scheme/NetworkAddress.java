package com.ergolink.serial.scheme;

import com.ergolink.api.RefusedException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The {@code host:port} of a network port. */
record NetworkAddress(String host, int port) {
    private static final Pattern FORM =
            Pattern.compile("[\\w-]+://(?:\\[([\\p{XDigit}:.]+(?:%[\\w.-]+)?)]|([\\w.-]+)):(\\d{1,5})/?");
    private static final Pattern NUMERIC = Pattern.compile("[\\d.]+");
    private static final Pattern IPV4 = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}");
    private static final int HIGHEST_PORT = 65_535;

    /**
     * Reads {@code scheme://host:port}.
     *
     * @throws RefusedException if it is malformed
     */
    static NetworkAddress parse(String address) {
        Matcher form = FORM.matcher(address);
        if (!form.matches()) {
            String scheme = address.substring(0, Math.max(0, address.indexOf("://")));
            throw new RefusedException("port " + address + ": write it as " + scheme + "://host:port");
        }
        int port = Integer.parseInt(form.group(3));
        if (port < 1 || port > HIGHEST_PORT) {
            throw new RefusedException("port " + address + ": the port number must be from 1 to " + HIGHEST_PORT);
        }
        String host = form.group(1) != null ? form.group(1) : form.group(2);
        return new NetworkAddress(NUMERIC.matcher(host).matches() ? decimal(address, host) : host, port);
    }

    /** Cockpits show their address with leading zeros, which a resolver would take for octal. */
    private static String decimal(String address, String host) {
        if (IPV4.matcher(host).matches()) {
            List<Integer> parts =
                    Arrays.stream(host.split("\\.", -1)).map(Integer::valueOf).toList();
            if (parts.stream().allMatch(part -> part <= 255)) {
                return parts.stream().map(String::valueOf).collect(Collectors.joining("."));
            }
        }
        throw new RefusedException("port " + address + ": an IP address has four numbers from 0 to 255");
    }

    InetSocketAddress resolve() throws IOException {
        try {
            return new InetSocketAddress(InetAddress.getByName(host), port);
        } catch (UnknownHostException e) {
            throw new IOException("no host is called " + host + "; check the name, or give its IP address", e);
        }
    }

    IOException cannotListen(IOException cause) {
        return new IOException(
                "cannot listen there (" + cause.getMessage()
                        + "); give an address of this computer, and a port that no other program uses",
                cause);
    }
}
