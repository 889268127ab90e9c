package com.ergolink.serial.core;

import com.ergolink.api.PortSpec;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The drivers as one port sees them. A driver that fails is set aside on that port alone, so that the others notice
 * nothing.
 */
final class PortDrivers {
    private final DriverSet loaded;
    private final PortSpec port;
    private final Map<Long, String> setAside = new HashMap<>();

    PortDrivers(DriverSet loaded, PortSpec port) {
        this.loaded = loaded;
        this.port = port;
    }

    /** All that the port may use; within a name the preferred one first. */
    List<LoadedDriver> usable() {
        setAside.keySet().removeIf(id -> !loaded.has(id));
        return allowed().filter(each -> !setAside.containsKey(each.id())).toList();
    }

    /** The preferred one of each name. */
    List<LoadedDriver> preferred() {
        Set<String> names = new HashSet<>();
        return usable().stream().filter(each -> names.add(each.name())).toList();
    }

    /** Those that were set aside and have no other of their name to stand in, with why. */
    Map<LoadedDriver, String> missed() {
        Set<String> names = usable().stream().map(LoadedDriver::name).collect(Collectors.toSet());
        IdentityHashMap<LoadedDriver, String> missed = new IdentityHashMap<>();
        allowed()
                .filter(each -> names.add(each.name()))
                .forEach(each -> missed.put(each, setAside.getOrDefault(each.id(), "")));
        return missed;
    }

    private Stream<LoadedDriver> allowed() {
        Optional<String> named = port.option("driver");
        return loaded.all().stream()
                .filter(each -> named.isEmpty() || named.get().equalsIgnoreCase(each.name()));
    }

    /** Why {@link #preferred} is empty, if nothing was set aside. */
    String whyNone() {
        String names = loaded.all().stream().map(LoadedDriver::name).distinct().collect(Collectors.joining(", "));
        return port.option("driver")
                .filter(name -> !names.isEmpty())
                .map(name -> "no driver is called " + name + "; there are " + names)
                .orElse("no driver is loaded; give their folder with --drivers");
    }

    void setAside(LoadedDriver driver, String reason) {
        setAside.put(driver.id(), reason);
        report(driver, reason + "; it is set aside on " + port.address());
    }

    void report(LoadedDriver driver, String reason) {
        loaded.failures().report(driver.id(), driver.info().file(), reason);
        if (!isLoaded(driver)) {
            loaded.failures().clear(driver.id());
        }
    }

    boolean isLoaded(LoadedDriver driver) {
        return loaded.has(driver.id());
    }

    long generation() {
        return loaded.generation();
    }
}
