package com.ergolink.coscom3;

import com.ergolink.api.driver.DeviceException;
import com.ergolink.wire.star.Fault;
import com.ergolink.wire.star.Frame;
import com.ergolink.wire.star.Head;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** All the indices that the vendor's notes give. No other is ever guessed, since a wrong action moves a belt. */
final class Published {
    static final int MEASURES = 2;
    static final int DIRECT_CONTROL = 4;

    static final Head SET_PROTOCOL_PARAMS = Head.of("A0");
    static final Head FAILSAFE = Head.of("A5s0d0");
    static final Head BEEP = Head.of("A4s1");
    static final Head SET_DRIVE_SPEED = Head.of("A2s4");
    static final Set<Head> ACTIONS = Set.of(SET_PROTOCOL_PARAMS, FAILSAFE, BEEP, SET_DRIVE_SPEED);

    static final Head HEART_RATE = Head.of("Q4s2d0");
    static final Head DRIVE_STATUS = Head.of("Q3s4d0");

    /** From standstill to the drive's top speed, for the acceleration indices 1 to 7. */
    static final List<Double> RAMP_SECONDS = List.of(131.0, 65.5, 32.8, 16.0, 8.0, 5.0, 3.0);

    private Published() {}

    static Frame subscription(int service, boolean on) {
        return Frame.request(Head.of("S" + (on ? 1 : 0) + "s" + service + "d0"));
    }

    /** Gives a reply, unless it is an error. */
    static Frame require(String what, Frame reply) throws DeviceException {
        Optional<Fault> fault = reply.fault();
        if (fault.isPresent()) {
            throw new DeviceException("the machine refused " + what + ": " + fault.get());
        }
        return reply;
    }
}
