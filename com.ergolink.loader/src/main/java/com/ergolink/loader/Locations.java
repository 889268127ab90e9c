package com.ergolink.loader;

import java.nio.file.Path;
import org.osgi.framework.Bundle;

/** The locations of the bundles that come from a folder. */
final class Locations {
    private static final String MARK = "?ergolink-load=";

    private Locations() {}

    /** A location of its own for each load of a file, so that two can be installed side by side. */
    static String forLoad(Path jar, long number) {
        return jar.toUri() + MARK + number;
    }

    static boolean isFromFolder(Bundle bundle) {
        return bundle.getLocation().contains(MARK);
    }
}
