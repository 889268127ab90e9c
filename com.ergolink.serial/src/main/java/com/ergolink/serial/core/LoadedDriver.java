package com.ergolink.serial.core;

import com.ergolink.api.DriverInfo;
import com.ergolink.api.driver.DeviceDriver;
import com.ergolink.api.driver.Probing;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.regex.Pattern;

/**
 * A loaded driver, with what it declared when it came. Remember one by its id, which holds no class of its bundle.
 *
 * @param id higher for one that came later
 */
public record LoadedDriver(long id, DeviceDriver driver, DriverInfo info, Probing probing, int ranking) {
    /** Among drivers of one name: the highest ranking first, then the highest version, then the newest. */
    static final Comparator<LoadedDriver> PREFERRED_FIRST = Comparator.comparingInt(LoadedDriver::ranking)
            .thenComparing(candidate -> candidate.info().version(), LoadedDriver::compareVersions)
            .thenComparingLong(LoadedDriver::id)
            .reversed();

    private static final Pattern NUMBER = Pattern.compile("\\d+");
    private static final int NUMERIC_PARTS = 3;

    String name() {
        return info.name();
    }

    boolean listens() {
        return probing.listens();
    }

    /** As OSGi orders them: three numbers, then a qualifier as text. */
    private static int compareVersions(String one, String other) {
        String[] left = one.split("\\.", NUMERIC_PARTS + 1);
        String[] right = other.split("\\.", NUMERIC_PARTS + 1);
        for (int part = 0; part < NUMERIC_PARTS; part++) {
            int order = number(left, part).compareTo(number(right, part));
            if (order != 0) {
                return order;
            }
        }
        return qualifier(left).compareTo(qualifier(right));
    }

    private static BigInteger number(String[] parts, int part) {
        return part < parts.length && NUMBER.matcher(parts[part]).matches()
                ? new BigInteger(parts[part])
                : BigInteger.ZERO;
    }

    private static String qualifier(String[] parts) {
        return parts.length > NUMERIC_PARTS ? parts[NUMERIC_PARTS] : "";
    }
}
