package com.ergolink.serial.source;

import com.ergolink.api.Capabilities;
import com.ergolink.api.DriverInfo;
import com.ergolink.api.Identity;
import com.ergolink.api.PortSpec;
import com.ergolink.api.driver.DeviceDriver;
import com.ergolink.api.driver.Link;
import com.ergolink.api.driver.Observer;
import com.ergolink.api.driver.Probing;
import com.ergolink.api.driver.Session;
import com.ergolink.api.scheme.ByteStream;
import com.ergolink.api.scheme.Endpoint;
import com.ergolink.api.scheme.Receiver;
import com.ergolink.api.scheme.SampleSource;
import com.ergolink.serial.core.DriverSet;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The port of one source of samples. */
public final class SourceEndpoint implements Endpoint {
    private final PortSpec port;
    private final SourceScheme scheme;
    private volatile @Nullable Connected connected;

    private record Connected(SampleSource source, SampleQueue queue) {}

    SourceEndpoint(PortSpec port, SourceScheme scheme) {
        this.port = port;
        this.scheme = scheme;
    }

    @Override
    public PortSpec port() {
        return port;
    }

    /** The one driver that this port may use. */
    public DriverSet drivers() {
        DriverSet drivers = new DriverSet();
        DriverInfo origin = scheme.origin();
        drivers.add(new Relay(), origin.bundle(), origin.version(), origin.file(), 0);
        return drivers;
    }

    @Override
    public ByteStream open(Receiver receiver) throws IOException {
        Optional<Identity> earlier =
                Optional.ofNullable(connected).map(last -> last.source().identity());
        SampleQueue queue = new SampleQueue(scheme.clock(), receiver);
        SampleSource source =
                Objects.requireNonNull(scheme.scheme().open(port, earlier, queue), "open() returned null");
        connected = new Connected(source, queue);
        return new ByteStream() {
            @Override
            public void write(byte[] bytes) throws IOException {
                throw new IOException("it takes no bytes");
            }

            @Override
            public void close() {
                source.connection().close();
            }
        };
    }

    /** Passes the queued samples to the lab, on the port's thread. */
    private final class Relay implements DeviceDriver {
        @Override
        public String name() {
            return scheme.name();
        }

        /** It asks, so that the port is not listened to first. The baud rate is never used. */
        @Override
        public Probing probing() {
            return Probing.byAsking(9600);
        }

        @Override
        public Optional<Identity> probe(Link link) {
            return Optional.ofNullable(connected).map(now -> now.source().identity());
        }

        @Override
        public Session attach(Link link, Identity identity, Observer observer, Map<String, String> handover) {
            Connected now = Objects.requireNonNull(connected);
            return new Session() {
                @Override
                public Capabilities capabilities() {
                    return new Capabilities(now.source().channels(), List.of(), Optional.empty());
                }

                @Override
                public void poll() throws IOException {
                    receive();
                }

                @Override
                public void receive() throws IOException {
                    try {
                        int signal;
                        do {
                            signal = link.read(link.now());
                        } while (signal != Link.NOTHING);
                    } finally {
                        // Also when the source has ended, so that its last readings are kept.
                        now.queue().drainTo(observer);
                    }
                }
            };
        }
    }
}
