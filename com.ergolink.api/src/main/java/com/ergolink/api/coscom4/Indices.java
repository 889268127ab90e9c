package com.ergolink.api.coscom4;

import com.ergolink.api.RefusedException;
import java.util.regex.Pattern;

/** What the indices and the names of a service's table look like. */
final class Indices {
    private static final int HIGHEST = 9999;
    private static final Pattern NAME = Pattern.compile("[A-Za-z]\\w{0,63}");

    private Indices() {}

    static void require(String what, int index, int lowest) {
        if (index < lowest || index > HIGHEST) {
            throw new RefusedException(what + " has the index " + index + ": give " + lowest + " to " + HIGHEST);
        }
    }

    static void requireName(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new RefusedException("'" + name + "' is no name: use one word of letters, digits and underscores");
        }
    }
}
