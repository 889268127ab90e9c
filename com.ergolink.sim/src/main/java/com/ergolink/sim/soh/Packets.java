package com.ergolink.sim.soh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.ergolink.api.sim.Journal;
import com.ergolink.sim.device.Appliance;
import com.ergolink.sim.device.Ergometer;
import com.ergolink.sim.device.Option;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * The device's end of the line: acknowledgements, checksums and resends. It is as unforgiving as the documents allow: a
 * packet runs to the next ETB or to the receive timeout, whatever comes in between.
 */
final class Packets {
    static final Option UNKNOWN = Option.fixed(
            "unknown", "empty", "empty|ack|nak|silence", "what an unknown header gets: empty, ack, nak or silence");
    static final Option GAP = Option.fixed(
            "gap", "0", "\\d{1,3}", "the milliseconds after a reply in which old firmware misses a request");
    static final Option ACK_FIRST = Option.fixed(
            "ack", "late", "late|early", "early: its ACK comes at once, and only the reply takes its time");

    static final int BAUD = 9600;

    private static final int SOH = 0x01;
    private static final int ETB = 0x17;
    private static final int ACK = 0x06;
    private static final int NAK = 0x15;
    private static final int BUFFER = 256;
    private static final int TRIALS = 5;
    private static final int HEADER = 3;
    private static final Duration RECEIVE_TIMEOUT = Duration.ofSeconds(10);

    /** Answers a request with a data unit, or with nothing if the header is unknown. */
    interface Server {
        Optional<String> serve(String header, String data);
    }

    private final Ergometer device;
    private final Server server;
    private final StringBuilder incoming = new StringBuilder();
    private boolean collecting;
    private Instant lastByte = Instant.MIN;
    private Instant replyEnds = Instant.MIN;
    private String unconfirmed = "";
    private boolean unconfirmedIsReply;
    private int trials;
    private int crossed;

    Packets(Ergometer device, Server server) {
        this.device = device;
        this.server = server;
    }

    void take(int value) {
        collecting &= device.now().isBefore(lastByte.plus(RECEIVE_TIMEOUT));
        lastByte = device.now();
        if (!collecting) {
            between(value);
        } else if (value == ETB) {
            collecting = false;
            complete(incoming.toString());
        } else if (incoming.length() < BUFFER) {
            incoming.append((char) value);
        }
    }

    private void between(int value) {
        if (value == SOH) {
            collecting = true;
            incoming.setLength(0);
        } else if (value == ACK && crossed > 0) {
            crossed--;
        } else if (value == ACK) {
            unconfirmed = "";
        } else if (!unconfirmed.isEmpty() && trials < TRIALS) {
            // A disturbed ACK counts as a NAK.
            transmit(unconfirmed);
        } else if (value != NAK) {
            device.note(Journal.Type.GARBAGE, Appliance.printf("0x%02X outside a packet", value));
        }
    }

    private void complete(String packet) {
        Instant began = device.now().minus(onWire(packet.length() + 2));
        int gap = device.options().number(GAP);
        if (gap > 0 && began.isBefore(replyEnds.plusMillis(gap))) {
            device.note(Journal.Type.GARBAGE, packet + " came too soon after a reply");
            return;
        }
        String text = packet.substring(0, Math.max(0, packet.length() - 2));
        if (text.length() < HEADER || !packet.endsWith(checksum(text))) {
            device.note(Journal.Type.GARBAGE, "a wrong checksum in " + packet);
            device.send(new byte[] {NAK});
            return;
        }
        if (!unconfirmed.isEmpty() && unconfirmedIsReply) {
            device.note(Journal.Type.VIOLATION, "the reply " + unconfirmed + " was not acknowledged");
        } else if (!unconfirmed.isEmpty()) {
            crossed = 1;
        }
        unconfirmed = "";
        if (acknowledgesFirst()) {
            device.send(new byte[] {ACK});
        }
        device.respond(text, () -> answer(text.substring(0, HEADER), text.substring(HEADER)));
    }

    private boolean acknowledgesFirst() {
        return device.options().is(ACK_FIRST, "early");
    }

    private void answer(String header, String data) {
        Optional<String> reply = server.serve(header, data);
        if (reply.isEmpty()) {
            device.note(Journal.Type.GARBAGE, "the unknown header " + header);
        }
        String manner = reply.isPresent() ? "empty" : device.options().text(UNKNOWN);
        if (!manner.equals("silence") && !acknowledgesFirst()) {
            device.send(new byte[] {(byte) (manner.equals("nak") ? NAK : ACK)});
        }
        if (manner.equals("empty")) {
            begin(header + reply.orElse(""), true);
        }
    }

    /** Whether a packet that nobody asked for may go out now. */
    boolean isIdle() {
        return !collecting && (unconfirmed.isEmpty() || device.now().isAfter(replyEnds.plusMillis(500)));
    }

    void volunteer(String text) {
        begin(text, false);
    }

    private void begin(String text, boolean isReply) {
        unconfirmed = text;
        unconfirmedIsReply = isReply;
        trials = 0;
        transmit(text);
    }

    private void transmit(String text) {
        trials++;
        byte[] packet = ((char) SOH + text + checksum(text) + (char) ETB).getBytes(ISO_8859_1);
        replyEnds = device.now().plus(onWire(packet.length + 1));
        device.send(packet);
    }

    private static Duration onWire(int bytes) {
        return Duration.ofNanos(10_000_000_000L * bytes / BAUD);
    }

    private static String checksum(String text) {
        int sum = 0;
        for (int i = 0; i < text.length(); i++) {
            sum = (sum + text.charAt(i)) % 100;
        }
        return (sum < 10 ? "0" : "") + sum;
    }
}
