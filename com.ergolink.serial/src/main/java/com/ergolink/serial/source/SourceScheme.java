package com.ergolink.serial.source;

import com.ergolink.api.DriverInfo;
import com.ergolink.api.LabClock;
import com.ergolink.api.PortSpec;
import com.ergolink.api.scheme.Endpoint;
import com.ergolink.api.scheme.PortScheme;
import com.ergolink.api.scheme.SampleScheme;
import java.util.List;

/**
 * A {@link SampleScheme} among the port schemes.
 *
 * @param origin what its devices show as their driver
 */
public record SourceScheme(SampleScheme scheme, DriverInfo origin, LabClock clock) implements PortScheme {
    @Override
    public String name() {
        return origin.name();
    }

    @Override
    public List<Endpoint> resolve(PortSpec port) {
        scheme.check(port);
        return List.of(new SourceEndpoint(port, this));
    }
}
