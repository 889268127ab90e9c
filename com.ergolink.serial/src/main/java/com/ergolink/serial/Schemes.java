package com.ergolink.serial;

import com.ergolink.api.PortSpec;
import com.ergolink.api.RefusedException;
import com.ergolink.api.scheme.Endpoint;
import com.ergolink.api.scheme.PortScheme;
import com.ergolink.serial.core.Failures;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The port schemes that are there, and which of them an address belongs to. Any thread may call it. */
final class Schemes {
    private static final Pattern URL = Pattern.compile("([\\w+-]+)://.*");

    private record Entry(String name, PortScheme scheme, int ranking) {}

    private final List<Entry> entries = new CopyOnWriteArrayList<>();

    void add(PortScheme scheme, int ranking) {
        entries.add(new Entry(scheme.name().toLowerCase(Locale.ROOT), scheme, ranking));
    }

    void remove(PortScheme scheme) {
        entries.removeIf(entry -> entry.scheme().equals(scheme));
    }

    /** The preferred one of each name: the highest ranking, then the newest. */
    Map<String, PortScheme> preferred() {
        Map<String, PortScheme> byName = new TreeMap<>();
        entries.stream()
                .sorted(Comparator.comparingInt(Entry::ranking))
                .forEachOrdered(entry -> byName.put(entry.name(), entry.scheme()));
        return byName;
    }

    boolean has(PortScheme scheme) {
        return entries.stream().anyMatch(entry -> entry.scheme().equals(scheme));
    }

    static String nameOf(PortSpec port) {
        Matcher url = URL.matcher(port.address());
        return url.matches() ? url.group(1).toLowerCase(Locale.ROOT) : PortScheme.SERIAL;
    }

    /**
     * Asks an address's scheme for its ports, and opens none.
     *
     * @throws RefusedException if the address is malformed, or has no scheme
     */
    Resolved resolve(PortSpec port) {
        if (port.address().chars().anyMatch(Character::isISOControl)) {
            throw new RefusedException("a port's address must not hold control characters");
        }
        Map<String, PortScheme> known = preferred();
        String name = nameOf(port);
        PortScheme scheme = known.get(name);
        if (scheme == null) {
            String others = known.keySet().stream()
                    .filter(each -> !each.equals(PortScheme.SERIAL))
                    .collect(Collectors.joining("://, ", "", "://"));
            throw new RefusedException("port " + port.address() + ": there are " + others + ", but no " + name + "://");
        }
        try {
            return new Resolved(scheme, List.copyOf(scheme.resolve(port)), scheme.isPattern(port));
        } catch (RefusedException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            throw new RefusedException(
                    "port " + port.address() + ": the scheme " + name + ":// threw " + Failures.describe(e), e);
        }
    }

    /**
     * The ports behind an address.
     *
     * @param changes whether they come and go
     */
    record Resolved(PortScheme scheme, List<Endpoint> endpoints, boolean changes) {}
}
