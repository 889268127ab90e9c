package com.ergolink.itests.safety;

import com.ergolink.testkit.Traffic;
import java.time.Instant;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One write of the host, classified by its bytes alone. */
record Write(Instant time, Sort sort, double value, String text) {
    enum Sort {
        ACKNOWLEDGEMENT,
        /** A speed or a power above the lowest, with its value. */
        LOAD,
        /** A grade, or switching the load on. */
        OTHER_LOAD,
        /** Speed 0, the lowest power, or a part of a stop. It is also how a planned rest is set. */
        HALT,
        CONTROL_REQUEST,
        OTHER
    }

    private static final Pattern SPEED =
            Pattern.compile("(?:<SOH>S02|\\*A4s0\\*I0:|\\*A2s4\\*I0:)(-?\\d+(?:\\.\\d\\d?)?)(?:\\d\\d<ETB>|\\*I1).*");
    private static final Pattern POWER =
            Pattern.compile("(?:<SOH>S23|\\*A11s0\\*I0:)(-?\\d+(?:\\.\\d\\d)?)(?:\\d\\d<ETB>|\\*Y0).*");
    private static final Pattern OTHER_LOAD = Pattern.compile("<SOH>(E03[-\\d]+\\.\\d|S201)\\d\\d<ETB>|\\*A8s0.*");
    private static final Pattern HALT = Pattern.compile("<SOH>(A00\\d|S200|U10S.|U00S)\\d\\d<ETB>.*|\\*A13s0.*");
    private static final Pattern BARE = Pattern.compile("<SOH>\\w{5}<ETB>");
    private static final double LOWEST_POWER = 25;

    static Write of(Traffic traffic) {
        String text = traffic.text();
        if (text.equals("<ACK>") || text.equals("<NAK>")) {
            return new Write(traffic.time(), Sort.ACKNOWLEDGEMENT, 0, text);
        }
        Matcher speed = SPEED.matcher(text);
        Matcher power = POWER.matcher(text);
        if (!BARE.matcher(text).matches() && (speed.matches() || power.matches())) {
            double value = Double.parseDouble((speed.matches() ? speed : power).group(1));
            return new Write(
                    traffic.time(), value > (speed.matches() ? 0 : LOWEST_POWER) ? Sort.LOAD : Sort.HALT, value, text);
        }
        Sort sort = OTHER_LOAD.matcher(text).matches()
                ? Sort.OTHER_LOAD
                : HALT.matcher(text).matches()
                        ? Sort.HALT
                        : text.startsWith("*A2s0") ? Sort.CONTROL_REQUEST : Sort.OTHER;
        return new Write(traffic.time(), sort, 0, text);
    }

    boolean isLoad() {
        return sort == Sort.LOAD || sort == Sort.OTHER_LOAD;
    }

    boolean isRequest() {
        return sort != Sort.ACKNOWLEDGEMENT;
    }

    boolean isGrade() {
        return sort == Sort.OTHER_LOAD && text.startsWith("<SOH>E03");
    }

    boolean isStandstill() {
        return text.contains("S020.00") || text.startsWith("*A2s4*I0:0*") || text.startsWith("*A4s0*I0:0*");
    }
}
