package com.ergolink.serial.core;

import com.ergolink.api.Identity;
import com.ergolink.api.PortSpec;
import com.ergolink.api.PortStatus;
import com.ergolink.api.driver.Link;
import com.ergolink.api.driver.NoAnswerException;
import com.ergolink.api.driver.PreemptedException;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** What it takes to lend an open port to drivers, on one thread. */
record PortContext(
        PortSpec port,
        OpenLine wire,
        Timing timing,
        DriverCalls calls,
        PortDrivers drivers,
        Supplier<PortTimes> settings) {

    /** Lets a driver ask. Empty if the device is not its own. */
    Optional<Identity> ask(LoadedDriver driver, BooleanSupplier preempted) throws IOException {
        wire.inbox().clear();
        LentLink.SendCheck check = sending -> {
            if (preempted.getAsBoolean()) {
                throw new PreemptedException("the probe was called off");
            }
        };
        LentLink link = new LentLink(this, driver, check, false);
        try {
            return probe(driver, link);
        } finally {
            link.revoke();
        }
    }

    /** Lets a driver read what was heard, which stays for the next. */
    Optional<Identity> show(LoadedDriver driver) throws IOException {
        return probe(driver, new HeardLink(this, driver));
    }

    private Optional<Identity> probe(LoadedDriver driver, Link link) throws IOException {
        try {
            return calls.call(
                    driver, () -> Objects.requireNonNull(driver.driver().probe(link), "probe() returned null"));
        } catch (NoAnswerException e) {
            return Optional.empty();
        }
    }

    Duration patience(LoadedDriver driver, int bytes) {
        Duration reaction = wire.replyTimes().reaction(settings.get().reaction());
        calls.allowFor(reaction);
        return wire.wireTime(bytes, Collections.min(driver.probing().baudRates()))
                .plus(reaction);
    }

    PortStatus.Found found(LoadedDriver driver, Identity identity) {
        return new PortStatus.Found(driver.info(), identity, wire.baud());
    }
}
