package com.ergolink.coscom2;

import com.ergolink.api.Channel;
import com.ergolink.api.Kind;
import com.ergolink.wire.ergometer.Field;

/**
 * What decides a machine's functions and units.
 *
 * @param version in hundredths: 205 is 2.05
 */
record Coscom2Model(Kind kind, int version) {
    private boolean isLadder() {
        return kind.equals(Kind.LADDER);
    }

    /** A speed: in m/min on a ladder. */
    Field speed(String name) {
        return isLadder() ? Field.decimal(name, "m/min", 2).scaled(1 / 60.0) : Field.decimal(name, "m/s", 2);
    }

    Field actualSpeed() {
        Field speed = speed("speed");
        return speed.feeding(Channel.SPEED, speed.scale());
    }

    Field distance() {
        return isLadder() && version >= 203
                ? Field.whole("distance", "dm").feeding(Channel.DISTANCE, 0.1)
                : Field.of(Channel.DISTANCE, 0);
    }

    /** Whether heart-rate control has the faults of 2.01 to 2.03. */
    boolean hasFaultyPulseProgram() {
        return version >= 201 && version < 204;
    }

    Field steepestByPulse() {
        return hasFaultyPulseProgram() ? Field.decimal("grade", "‰", 1).scaled(0.1) : Field.decimal("grade", "%", 1);
    }
}
