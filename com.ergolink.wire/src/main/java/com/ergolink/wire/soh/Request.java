package com.ergolink.wire.soh;

import java.io.IOException;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A packet to send, and how to go about it.
 *
 * @param replyBytes about the longest that the reply can be, which sets a try's timeout
 */
public record Request(Packet packet, int replyBytes, int tries, Manner manner, Optional<Guard> guard) {
    private static final int TRIES = 5;
    private static final int SHORT_REPLY = 20;

    /** When a request may be sent. */
    public enum Manner {
        IDEMPOTENT,
        /** Sent again only if the device has said that it could not read it. */
        ONCE,
        /** Nothing is sent ahead of it, so a late reply with its header may pass for its own. */
        URGENT
    }

    /** Asks the device right before each try, and forbids the try by throwing. */
    @ConsumerType
    @FunctionalInterface
    public interface Guard {
        /** Is told whether an earlier try may have reached the device. */
        void check(boolean resend) throws IOException;
    }

    public static Request of(Packet packet) {
        return new Request(packet, SHORT_REPLY, TRIES, Manner.IDEMPOTENT, Optional.empty());
    }

    public Request expecting(int bytes) {
        return new Request(packet, bytes, tries, manner, guard);
    }

    public Request withTries(int count) {
        return new Request(packet, replyBytes, count, manner, guard);
    }

    public Request once() {
        return new Request(packet, replyBytes, tries, Manner.ONCE, guard);
    }

    public Request urgent() {
        return new Request(packet, replyBytes, tries, Manner.URGENT, guard);
    }

    public Request rightAfter(Guard check) {
        return new Request(packet, replyBytes, tries, manner, Optional.of(check));
    }
}
