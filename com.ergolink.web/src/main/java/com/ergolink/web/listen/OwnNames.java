package com.ergolink.web.listen;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The names and addresses under which a browser may rightly reach this server. It never asks a name server. */
public final class OwnNames implements Predicate<String> {
    private static final Pattern LITERAL = Pattern.compile(
            "\\[[0-9a-f.]*:[0-9a-f:.]+]|((25[0-5]|2[0-4]\\d|1?\\d?\\d)\\.){3}(25[0-5]|2[0-4]\\d|1?\\d?\\d)");

    private final Address address;
    private final List<String> names;

    /** The further names come from the user and from the certificate; {@code *.lab.example} covers one label. */
    public OwnNames(Address address, List<String> further) {
        this.address = address;
        this.names = further.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    }

    @Override
    public boolean test(String host) {
        return host.equals("localhost")
                || host.equals(address.host())
                || names.contains(host)
                || names.contains(host.replaceFirst("^[^.]+\\.", "*."))
                || isOwnAddress(host);
    }

    /** The host for the page's link. */
    public String preferred() throws SocketException {
        if (names.contains(address.host())) {
            return address.host();
        }
        Optional<String> named =
                names.stream().filter(name -> !name.startsWith("*")).findFirst();
        if (named.isPresent() || !address.resolved().isAnyLocalAddress()) {
            return named.orElse(address.host());
        }
        return NetworkInterface.networkInterfaces()
                .flatMap(NetworkInterface::inetAddresses)
                .filter(own -> own instanceof Inet4Address && !own.isLoopbackAddress() && !own.isLinkLocalAddress())
                .map(InetAddress::getHostAddress)
                .findFirst()
                .orElse("localhost");
    }

    private boolean isOwnAddress(String host) {
        if (!LITERAL.matcher(host).matches()) {
            return false;
        }
        try {
            InetAddress literal = InetAddress.getByName(host);
            return literal.isLoopbackAddress()
                    || literal.equals(address.resolved())
                    || (address.resolved().isAnyLocalAddress() && NetworkInterface.getByInetAddress(literal) != null);
        } catch (IOException e) {
            return false;
        }
    }
}
