package com.ergolink.serial.bundles;

import java.net.URI;
import java.nio.file.Path;
import org.osgi.framework.Bundle;

/** Between a bundle's location and its file. */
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

    /** The plain path, or the location itself if it names no file. */
    static String fileOf(Bundle bundle) {
        String location = bundle.getLocation();
        int start = location.indexOf("file:");
        int end = location.contains(MARK) ? location.lastIndexOf(MARK) : location.length();
        if (start < 0 || end < start) {
            return location;
        }
        String url = location.substring(start, end);
        try {
            return Path.of(URI.create(url)).toString();
        } catch (IllegalArgumentException e) {
            return url.substring("file:".length());
        }
    }
}
