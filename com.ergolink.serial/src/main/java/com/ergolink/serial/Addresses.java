package com.ergolink.serial;

import com.ergolink.api.LabClock;
import com.ergolink.api.PortSpec;
import com.ergolink.api.RefusedException;
import com.ergolink.serial.line.Claims;
import com.ergolink.serial.line.Endpoint;
import com.ergolink.serial.line.Glob;
import com.ergolink.serial.line.NetworkAddress;
import com.ergolink.serial.line.SerialEndpoint;
import com.ergolink.serial.line.SerialLibrary;
import com.ergolink.serial.line.TcpEndpoint;
import com.ergolink.serial.line.TcpListenEndpoint;
import com.ergolink.serial.line.UdpEndpoint;
import com.ergolink.serial.trace.ReplayEndpoint;
import com.ergolink.serial.trace.Trace;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Turns what a user wrote into the ports that it stands for. */
final class Addresses {
    private static final Pattern URL = Pattern.compile("([\\w+-]+)://(.*)");
    private static final Pattern NUMBERED = Pattern.compile("(.+)#(\\d{1,6})");

    /** One port. */
    record Place(PortSpec port, Endpoint endpoint) {}

    /**
     * The ports behind an address.
     *
     * @param changes whether they come and go
     */
    record Places(Supplier<List<Place>> present, boolean changes) {}

    private final SerialLibrary library;
    private final LabClock clock;
    private final Claims claims = new Claims();

    Addresses(SerialLibrary library, LabClock clock) {
        this.library = library;
        this.clock = clock;
    }

    /**
     * Opens nothing but a trace.
     *
     * @throws RefusedException if the address is malformed
     */
    Places resolve(PortSpec port) {
        String address = port.address();
        if (address.chars().anyMatch(Character::isISOControl)) {
            throw new RefusedException("a port's address must not hold control characters");
        }
        Matcher url = URL.matcher(address);
        if (url.matches()) {
            List<Place> places = url(port, url.group(1).toLowerCase(Locale.ROOT), url.group(2));
            return new Places(() -> places, false);
        }
        if (Glob.isPattern(address)) {
            Glob glob = new Glob(address, library);
            return new Places(
                    () -> glob.matches().stream()
                            .map(match -> serial(new PortSpec(match, port.options())))
                            .toList(),
                    true);
        }
        return new Places(() -> List.of(serial(port)), false);
    }

    private Place serial(PortSpec port) {
        return new Place(port, new SerialEndpoint(port.address(), library, claims));
    }

    private List<Place> url(PortSpec port, String scheme, String rest) {
        String address = port.address();
        return switch (scheme) {
            case "tcp" -> List.of(new Place(port, new TcpEndpoint(NetworkAddress.parse(address), claims)));
            case "tcp-listen" -> List.of(new Place(port, new TcpListenEndpoint(NetworkAddress.parse(address))));
            case "udp" -> List.of(new Place(port, new UdpEndpoint(NetworkAddress.parse(address))));
            case "replay" -> replay(port, rest);
            default ->
                throw new RefusedException("port " + address
                        + ": there are tcp://, tcp-listen://, udp:// and replay://, but no " + scheme + "://");
        };
    }

    /** A trace of several ports stands for all of them, and {@code FILE#2} for its second. */
    private List<Place> replay(PortSpec port, String file) {
        Matcher numbered = NUMBERED.matcher(file);
        if (numbered.matches() && !Files.exists(path(port, file))) {
            List<Trace> traces = Trace.read(path(port, numbered.group(1)));
            int number = Integer.parseInt(numbered.group(2));
            if (number < 1 || number > traces.size()) {
                throw new RefusedException("port " + port.address() + ": the trace has ports 1 to " + traces.size());
            }
            return List.of(replay(port.address(), port, traces.get(number - 1)));
        }
        List<Trace> traces = Trace.read(path(port, file));
        return IntStream.range(0, traces.size())
                .mapToObj(
                        at -> replay(port.address() + (traces.size() > 1 ? "#" + (at + 1) : ""), port, traces.get(at)))
                .toList();
    }

    private Place replay(String address, PortSpec given, Trace trace) {
        Map<String, String> options = new HashMap<>(trace.port().options());
        options.putAll(given.options());
        return new Place(new PortSpec(address, options), new ReplayEndpoint(trace, clock));
    }

    private static Path path(PortSpec port, String file) {
        try {
            return Path.of(file);
        } catch (InvalidPathException e) {
            throw new RefusedException("port " + port.address() + ": write it as replay://FILE", e);
        }
    }
}
