package com.ergolink.serial.scheme;

import com.ergolink.api.LabClock;
import com.ergolink.api.PortSpec;
import com.ergolink.api.scheme.Endpoint;
import com.ergolink.api.scheme.PortScheme;
import java.util.List;
import java.util.function.Function;

/** The port schemes that come with Ergolink. */
public final class StockSchemes {
    private StockSchemes() {}

    /** A scheme whose every address is one port. */
    private record Single(String name, Function<PortSpec, Endpoint> endpoint) implements PortScheme {
        @Override
        public List<Endpoint> resolve(PortSpec port) {
            return List.of(endpoint.apply(port));
        }
    }

    /**
     * Makes them, and loads nothing yet.
     *
     * @param beforeExit runs when the JVM exits, while the serial ports still work
     */
    public static List<PortScheme> all(LabClock clock, Runnable beforeExit) {
        Claims claims = new Claims();
        return List.of(
                new SerialScheme(new SerialLibrary(beforeExit), claims),
                new Single("tcp", port -> new TcpEndpoint(port, claims)),
                new Single("tcp-listen", TcpListenEndpoint::new),
                new Single("udp", UdpEndpoint::new),
                new ReplayScheme(clock));
    }
}
