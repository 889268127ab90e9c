package com.ergolink.serial.core;

import com.ergolink.api.PortSpec;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Which drivers probe a port at which baud rates, from what they declare and what the user gave. */
final class ProbePlan {
    private final PortSpec port;
    private final List<LoadedDriver> listeners;
    private final List<LoadedDriver> askers;
    private final Optional<Integer> onlyBaud;

    ProbePlan(PortSpec port, boolean serial, List<LoadedDriver> drivers) {
        this.port = port;
        Optional<Integer> given = port.option("baud").map(Integer::valueOf);
        Comparator<LoadedDriver> inOrder = Comparator.comparingInt(
                        (LoadedDriver driver) -> driver.probing().order())
                .thenComparing(LoadedDriver::name);
        listeners = drivers.stream()
                .filter(LoadedDriver::listens)
                .sorted(Comparator.comparingInt(LoadedDriver::ranking)
                        .reversed()
                        .thenComparing(inOrder))
                .toList();
        // A rate that no driver declares is taken on the user's word, by all of them.
        boolean declared = given.isPresent() && drivers.stream().anyMatch(driver -> speaks(driver, given.get()));
        askers = drivers.stream()
                .filter(driver -> !driver.listens() && (!declared || speaks(driver, given.orElseThrow())))
                .sorted(inOrder)
                .toList();
        onlyBaud = serial ? given : Optional.of(OpenLine.NO_BAUD);
    }

    static boolean speaks(LoadedDriver driver, int baud) {
        return driver.probing().baudRates().contains(baud);
    }

    List<LoadedDriver> listeners() {
        return listeners;
    }

    /** The formats to listen in at one baud rate: those of the listeners that speak it, 8N1 first. */
    List<LineMode> listeningModes(int baud) {
        boolean declared = listeners.stream().anyMatch(driver -> speaks(driver, baud));
        return listeners.stream()
                .filter(driver -> !declared || speaks(driver, baud))
                .map(driver -> LineMode.of(port, driver))
                .distinct()
                .sorted(Comparator.comparing(mode -> !mode.equals(LineMode.of(port))))
                .toList();
    }

    boolean asks() {
        return !askers.isEmpty();
    }

    /** The highest first, since slower traffic shows there as noise. */
    List<Integer> listeningRates() {
        if (listeners.isEmpty()) {
            return List.of();
        }
        return onlyBaud.map(List::of)
                .orElseGet(() -> listeners.stream()
                        .flatMap(driver -> driver.probing().baudRates().stream())
                        .distinct()
                        .sorted(Comparator.reverseOrder())
                        .toList());
    }

    /** Each driver's most usual rate, then each one's second, and so on. */
    List<Integer> askingRates() {
        if (askers.isEmpty()) {
            return List.of();
        }
        if (onlyBaud.isPresent()) {
            return List.of(onlyBaud.get());
        }
        Set<Integer> rates = new LinkedHashSet<>();
        boolean more = true;
        for (int choice = 0; more; choice++) {
            more = false;
            for (LoadedDriver driver : askers) {
                List<Integer> own = driver.probing().baudRates();
                if (choice < own.size()) {
                    rates.add(own.get(choice));
                    more = true;
                }
            }
        }
        return List.copyOf(rates);
    }

    List<LoadedDriver> askersAt(int baud) {
        return askers.stream()
                .filter(driver -> onlyBaud.isPresent() || speaks(driver, baud))
                .toList();
    }
}
