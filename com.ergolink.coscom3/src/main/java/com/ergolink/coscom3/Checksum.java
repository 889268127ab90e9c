package com.ergolink.coscom3;

import com.ergolink.api.driver.DeviceException;
import com.ergolink.api.driver.NoAnswerException;
import com.ergolink.api.driver.PreemptedException;
import com.ergolink.wire.star.Answer;
import com.ergolink.wire.star.Frame;
import com.ergolink.wire.star.Line;
import com.ergolink.wire.star.Request;
import java.io.IOException;
import java.util.stream.Stream;

/** Finds out whether a machine has its checksum on, and switches it. */
final class Checksum {
    private static final int TRIES = 5;

    private final Line line;

    Checksum(Line line) {
        this.line = line;
    }

    boolean isOn() {
        return line.checksums() == Line.Checksums.REQUIRED;
    }

    /** Asks for the drive status in both forms, beginning with the one that is in use. */
    void find() throws IOException {
        boolean wasOn = isOn();
        for (int tries = 0; tries < 2 * TRIES; tries++) {
            // Two in a row, since the first may only clear the device's buffer.
            line.use(wasOn == (tries / 2 % 2 == 0) ? Line.Checksums.OFFERED : Line.Checksums.OFF);
            try {
                Answer answer = line.ask(Request.of(Frame.request(Published.DRIVE_STATUS))
                        .urgent()
                        .tries(1));
                if (answer.frame().fault().isEmpty()) {
                    line.use(answer.checksummed() ? Line.Checksums.REQUIRED : Line.Checksums.OFF);
                    return;
                }
            } catch (NoAnswerException wrongForm) {
                // The other form gets its turn.
            } catch (PreemptedException preempted) {
                line.use(wasOn ? Line.Checksums.REQUIRED : Line.Checksums.OFF);
                throw preempted;
            }
        }
        line.use(wasOn ? Line.Checksums.REQUIRED : Line.Checksums.OFF);
        throw new NoAnswerException("no answer, with a checksum or without");
    }

    /** Switches it, leaves CR LF as it is, and sees that it has worked. */
    void turn(boolean on) throws IOException {
        for (int tries = 0; isOn() != on; tries++) {
            if (tries == TRIES) {
                throw new DeviceException("the machine does not switch its checksum " + (on ? "on" : "off"));
            }
            set(on, line.hasLineEnds(), true);
        }
    }

    /** SetProtocolParams. Its reply may have either form, and may be lost though the change was made. */
    void set(boolean on, boolean lineEnds, boolean names) throws IOException {
        boolean wasOn = isOn();
        Frame request = Frame.request(
                Published.SET_PROTOCOL_PARAMS,
                Stream.of(on, lineEnds, names).map(flag -> flag ? "1" : "0").toList());
        line.use(wasOn ? Line.Checksums.OFFERED : Line.Checksums.OFF);
        boolean expected = wasOn;
        try {
            Frame reply = line.ask(Request.of(request).once()).frame();
            expected = reply.fault().isEmpty() ? on : wasOn;
            Published.require("SetProtocolParams", reply);
        } catch (NoAnswerException inDoubt) {
            expected = on;
        } finally {
            line.use(expected ? Line.Checksums.REQUIRED : Line.Checksums.OFF);
        }
        find();
    }
}
