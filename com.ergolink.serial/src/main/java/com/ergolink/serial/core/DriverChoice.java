package com.ergolink.serial.core;

import com.ergolink.api.PortSpec;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Says which driver should have an attached device, as drivers come and go. It remembers drivers by their ids alone.
 */
final class DriverChoice {
    private static final int TRIES = 3;

    private final PortDrivers drivers;
    private final Set<Long> probed;
    private final Map<Long, Integer> failedTries = new HashMap<>();

    DriverChoice(PortDrivers drivers, Set<Long> probed) {
        this.drivers = drivers;
        this.probed = new HashSet<>(probed);
    }

    /** The driver of the same name that should have the device; it may be the present one. */
    Optional<LoadedDriver> successor(LoadedDriver present) {
        return drivers.usable().stream()
                .filter(each -> each.name().equals(present.name()) && failedTries.getOrDefault(each.id(), 0) < TRIES)
                .findFirst();
    }

    /** A higher-ranked driver of another name that has not seen the device yet. */
    Optional<LoadedDriver> rival(LoadedDriver present, PortSpec port, OptionalInt baud) {
        return drivers.preferred().stream()
                .filter(each -> !each.name().equals(present.name()) && !probed.contains(each.id()))
                .filter(each -> each.ranking() > present.ranking())
                .filter(each -> each.listens() || !present.listens())
                .filter(each -> baud.isEmpty() || ProbePlan.speaks(each, baud.getAsInt()))
                .filter(each -> LineMode.of(port, each).equals(LineMode.of(port, present)))
                .max(Comparator.comparingInt(LoadedDriver::ranking));
    }

    void probed(LoadedDriver rival) {
        probed.add(rival.id());
    }

    /** Notes a swap that failed. A device that did not answer is no fault of the driver, which gets further tries. */
    void failed(LoadedDriver successor, IOException failure) {
        if (failure instanceof DriverFault fault && !fault.isRefusal()) {
            drivers.setAside(successor, fault.reason());
            return;
        }
        int weight = failure instanceof DriverFault ? TRIES : 1;
        if (failedTries.merge(successor.id(), weight, Integer::sum) >= TRIES) {
            drivers.report(
                    successor,
                    "driver " + successor.name() + " " + successor.info().version() + " could not take over: "
                            + failure.getMessage());
        }
    }
}
