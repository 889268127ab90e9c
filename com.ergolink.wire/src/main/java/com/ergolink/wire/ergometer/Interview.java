package com.ergolink.wire.ergometer;

import com.ergolink.api.driver.Link;
import com.ergolink.api.driver.NoAnswerException;
import com.ergolink.wire.Numbers;
import com.ergolink.wire.soh.Line;
import com.ergolink.wire.soh.Packet;
import com.ergolink.wire.soh.Request;
import java.io.IOException;
import java.util.OptionalInt;

/** The questions that tell coscom v2 from daum. All are queries in both. */
public final class Interview {
    /** What both a daum and an early MCU4 answer to V00. */
    public static final int SHARED_VERSION = 201;

    private static final int TRIES = 3;

    private final Line line;

    public Interview(Link link) {
        line = new Line(link, new Line.Listener() {});
        line.leaveGaps();
    }

    public OptionalInt version() throws IOException {
        return Numbers.integer(ask("V00", TRIES));
    }

    /** The cockpit's version, which only a daum has; blank for any other. */
    public String cockpit() throws IOException {
        return ask("V70", TRIES);
    }

    /** Y00, whose codes overlap. */
    public int type() throws IOException {
        return Numbers.integer(ask("Y00", 2 * TRIES))
                .orElseThrow(() -> new NoAnswerException("it does not say what it is"));
    }

    private String ask(String header, int tries) throws IOException {
        return line.offer(Request.of(Packet.query(header)).expecting(24).withTries(tries))
                .map(reply -> reply.data().strip())
                .orElse("");
    }
}
