package com.ergolink.serial.scheme;

import com.ergolink.api.PortSpec;
import com.ergolink.api.RefusedException;
import com.ergolink.api.scheme.Endpoint;
import com.ergolink.api.scheme.PortScheme;
import java.io.IOException;
import java.util.List;

/** Serial ports: by name, by a link, or by a pattern of either. */
record SerialScheme(SerialLibrary library, Claims claims) implements PortScheme {
    private static final String PREFIX = SERIAL + "://";

    @Override
    public String name() {
        return SERIAL;
    }

    @Override
    public List<Endpoint> resolve(PortSpec port) {
        if (port.address().regionMatches(true, 0, PREFIX, 0, PREFIX.length())) {
            throw new RefusedException("port " + port.address() + ": name a serial port without " + PREFIX);
        }
        List<String> addresses =
                isPattern(port) ? new Glob(port.address(), library).matches() : List.of(port.address());
        return addresses.stream()
                .<Endpoint>map(address -> new SerialEndpoint(new PortSpec(address, port.options()), library, claims))
                .toList();
    }

    @Override
    public boolean isPattern(PortSpec port) {
        return Glob.isPattern(port.address());
    }

    @Override
    public List<String> list() throws IOException {
        return library.systemPorts();
    }
}
