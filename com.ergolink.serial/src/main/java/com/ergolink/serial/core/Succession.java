package com.ergolink.serial.core;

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
final class Succession {
    private static final int TRIES = 3;

    private final PortDrivers drivers;
    private final Set<Long> probed;
    private final Map<Long, Integer> failedTries = new HashMap<>();

    Succession(PortDrivers drivers, Set<Long> probed) {
        this.drivers = drivers;
        this.probed = new HashSet<>(probed);
    }

    /** The driver of the same name that should have the device; it may be the present one. */
    Optional<Candidate> heir(Candidate present) {
        return drivers.usable().stream()
                .filter(each -> each.name().equals(present.name()) && failedTries.getOrDefault(each.id(), 0) < TRIES)
                .findFirst();
    }

    /** A higher-ranked driver of another name that has not seen the device yet. */
    Optional<Candidate> rival(Candidate present, OptionalInt baud) {
        return drivers.preferred().stream()
                .filter(each -> !each.name().equals(present.name()) && !probed.contains(each.id()))
                .filter(each -> each.ranking() > present.ranking())
                .filter(each -> each.listens() || !present.listens())
                .filter(each -> baud.isEmpty() || ProbePlan.speaks(each, baud.getAsInt()))
                .max(Comparator.comparingInt(Candidate::ranking));
    }

    void probed(Candidate rival) {
        probed.add(rival.id());
    }

    /** Notes a swap that failed. A device that did not answer is no fault of the driver, which gets further tries. */
    void failed(Candidate heir, IOException failure) {
        if (failure instanceof DriverFault fault && !fault.isRefusal()) {
            drivers.setAside(heir, fault.reason());
            return;
        }
        int weight = failure instanceof DriverFault ? TRIES : 1;
        if (failedTries.merge(heir.id(), weight, Integer::sum) >= TRIES) {
            drivers.report(
                    heir,
                    "driver " + heir.name() + " " + heir.info().version() + " could not take over: "
                            + failure.getMessage());
        }
    }
}
