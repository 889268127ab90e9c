package com.ergolink.serial.stepped;

import com.ergolink.api.DriverFailure;
import com.ergolink.api.LabClock;
import com.ergolink.api.Registration;
import com.ergolink.api.driver.DeviceDriver;
import com.ergolink.api.port.PortUser;
import com.ergolink.api.scheme.Endpoint;
import com.ergolink.serial.core.DriverSet;
import com.ergolink.serial.core.PortLoop;
import com.ergolink.serial.core.PortTimes;
import com.ergolink.serial.core.Timing;
import com.ergolink.serial.core.TransportContext;
import com.ergolink.serial.trace.Tap;
import java.time.Instant;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/** A transport whose ports do nothing until they are stepped. For one thread. */
public final class SteppedTransport {
    private final DriverSet drivers = new DriverSet();
    private final TransportContext shared;
    private final Timing timing;

    /**
     * A transport with the default settings, and no drivers yet.
     *
     * @param waiting lets the clock run until a time has come or a condition holds
     */
    public SteppedTransport(LabClock clock, BiConsumer<Instant, BooleanSupplier> waiting, Tap tap) {
        shared = new TransportContext(drivers, () -> PortTimes.DEFAULT, tap);
        timing = new Timing() {
            @Override
            public Instant now() {
                return clock.now();
            }

            @Override
            public void await(Instant deadline, BooleanSupplier condition) {
                waiting.accept(deadline, condition);
            }

            @Override
            public void signal() {}
        };
    }

    public SteppedPort open(Endpoint endpoint, PortUser user) {
        return new SteppedPort(new PortLoop(endpoint, user, PortLoop.Purpose.SERVE, timing, shared));
    }

    /** Loads a driver as if from a bundle. Closing the result removes it. */
    public Registration add(DeviceDriver driver, String bundle, String version, int ranking) {
        long id = drivers.add(driver, bundle, version, bundle + "-" + version + ".jar", ranking);
        return () -> drivers.remove(id);
    }

    public void removeIf(Predicate<DeviceDriver> unwanted) {
        drivers.all().stream().filter(each -> unwanted.test(each.driver())).forEach(each -> drivers.remove(each.id()));
    }

    public List<DriverFailure> failures() {
        return drivers.failures().standing();
    }
}
