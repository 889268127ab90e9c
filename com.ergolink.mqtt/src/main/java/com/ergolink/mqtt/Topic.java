package com.ergolink.mqtt;

import com.ergolink.api.PortSpec;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * {@code ergolink/<lab>/<device>/<line type>}.
 *
 * @param device {@value #WHOLE_LAB}, which no device can be called, for what concerns no one device
 */
record Topic(String lab, String device, String type) {
    static final String EVERYTHING = "ergolink/+/+/+";
    static final String WHOLE_LAB = "_";
    static final String PRESENCE = "presence";

    /** Has no dot, so that {@code lab.device} names one device only. */
    static final Pattern LAB = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_-]{0,31}");

    private static final Pattern TYPE = Pattern.compile("[A-Za-z][\\w.-]{0,63}");

    static Topic presenceOf(String lab) {
        return new Topic(lab, WHOLE_LAB, PRESENCE);
    }

    static Optional<Topic> parse(String text) {
        String[] levels = text.split("/", -1);
        if (levels.length != 4 || !levels[0].equals("ergolink")) {
            return Optional.empty();
        }
        return Optional.of(new Topic(levels[1], levels[2], levels[3])).filter(Topic::wellFormed);
    }

    /** Whether each part is one plain level, with no wildcard in it. */
    boolean wellFormed() {
        return LAB.matcher(lab).matches()
                && (device.equals(WHOLE_LAB) || PortSpec.ID.matcher(device).matches())
                && TYPE.matcher(type).matches();
    }

    @Override
    public String toString() {
        return "ergolink/" + lab + "/" + device + "/" + type;
    }
}
