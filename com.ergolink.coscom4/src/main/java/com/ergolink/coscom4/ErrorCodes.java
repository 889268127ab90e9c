package com.ergolink.coscom4;

import com.ergolink.api.driver.DeviceException;
import com.ergolink.wire.star.Fault;
import com.ergolink.wire.star.Frame;
import java.util.Optional;

/** The protocol's error codes, in words for the operator. */
final class ErrorCodes {
    static final int NOT_ALLOWED = 133;
    static final int NOT_SUPPORTED = 999;

    private ErrorCodes() {}

    static boolean is(Frame reply, int code) {
        return reply.fault().filter(fault -> fault.code() == code).isPresent();
    }

    /** Passes a reply on, unless it is an error. */
    static Frame require(String operation, Frame reply) throws DeviceException {
        Optional<Fault> fault = reply.fault();
        if (fault.isPresent()) {
            throw new DeviceException(explain(operation, fault.get()));
        }
        return reply;
    }

    static String explain(String operation, Fault fault) {
        String meaning =
                switch (fault.code()) {
                    case 111 -> "the machine has an internal fault, such as a lost link to its drive; see its display";
                    case 112 -> "the machine has an active error; read Errors, and look it up in the machine's manual";
                    case 123 -> "a value is missing or outside the machine's range";
                    case NOT_ALLOWED -> "the machine does not allow external control now";
                    case 134 -> "the elevation has not found its reference yet; wait until it has";
                    case NOT_SUPPORTED -> "this machine does not have that function";
                    default -> "see the machine's manual";
                };
        return operation + " failed: " + meaning + " (" + fault + ")";
    }
}
