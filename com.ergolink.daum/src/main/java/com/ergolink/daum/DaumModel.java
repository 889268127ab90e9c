package com.ergolink.daum;

import com.ergolink.api.Kind;

/**
 * What decides a machine's functions and units.
 *
 * @param cockpit the version in thousandths: 1380 is 1.380
 */
record DaumModel(Kind kind, int cockpit, String bikeSpeedUnit) {
    boolean isBelt() {
        return kind.equals(Kind.TREADMILL);
    }
}
