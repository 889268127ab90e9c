package com.ergolink.wire.soh;

import com.ergolink.api.driver.Link;
import com.ergolink.api.driver.NoAnswerException;
import com.ergolink.api.driver.Session;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Requests and replies, with their acknowledgements.
 *
 * <p>A reply is the first packet with the request's header after the ACK; a stale one comes before. A device answers in
 * order, so while a reply with some header is owed, a query with another goes first: its reply shows that nothing more is
 * coming. The line may be entered again from within {@link Link#request}.
 */
public final class Line {
    private static final byte[] ACK = {Packet.ACK};
    private static final byte[] NAK = {Packet.NAK};

    /** No reply is expected to come later than this. */
    private static final Duration MEMORY = Duration.ofSeconds(2);

    /** How many earlier requests a device may be working off while a try waits. */
    private static final int MOST_BEHIND = 8;

    /** Hears every valid packet. It may not use the line. */
    @ConsumerType
    public interface Listener {
        default void replied(Packet request, Packet reply, Instant began) {}

        /** A packet that was stale, or that nobody had asked for. */
        default void volunteered(Packet packet, Instant began) {}

        default void spoiled() {}
    }

    private record Owed(String header, Instant sent) {}

    /** A reply that came after a resend. If a second one follows, the first try was merely slow. */
    private record Late(String header, Duration took) {}

    /**
     * How a try ended: with a reply, or else with or without the certainty that the device did not take it.
     *
     * @param queued whether the device answered earlier tries first, which makes it look slower than it is
     */
    private record Outcome(Optional<Packet> reply, boolean rejected, boolean queued) {
        static final Outcome UNKNOWN = new Outcome(Optional.empty(), false, false);
    }

    private final Link link;
    private final Listener listener;
    private final Decoder decoder;
    private final Pace pace = new Pace();
    private final List<Owed> owed = new ArrayList<>();
    private Optional<Late> late = Optional.empty();
    private Token lastToken = Token.Signal.NAK;
    private boolean followsAck;
    private long failedTries;
    private Instant lastVolunteered = Instant.EPOCH;
    private Instant lastHeeded = Instant.EPOCH;

    public Line(Link link, Listener listener) {
        this.link = link;
        this.listener = listener;
        decoder = new Decoder(listener::spoiled);
    }

    /** When the last request was sent that the device has surely received. */
    public Instant lastHeeded() {
        return lastHeeded;
    }

    public long failedTries() {
        return failedTries;
    }

    /** Whether a late reply with this header may still come. */
    public boolean owes(String header) {
        Instant horizon = link.now().minus(MEMORY).minusNanos(link.replyTime().toNanos() * MOST_BEHIND);
        owed.removeIf(each -> each.sent().isBefore(horizon));
        return owed.stream().anyMatch(each -> each.header().equals(header));
    }

    /** Assumes that a further reply with this header is on its way, as after a request that arrived twice. */
    public void doubt(String header) {
        owed.add(new Owed(header, link.now()));
    }

    /** Leaves a gap after each reply from now on, as old firmware needs. */
    public void leaveGaps() {
        pace.beSlow();
        pace.answered(link.arrival(), link.arrival());
    }

    /** Reads and acknowledges what has arrived, without waiting. */
    public void drain() throws IOException {
        drain(link.now());
    }

    /** As {@link #drain}, and waits until a device that misses quick requests listens again. */
    public void rest() throws IOException {
        drain(pace.earliest().isAfter(link.now()) ? pace.earliest() : link.now());
    }

    private void drain(Instant until) throws IOException {
        for (int value = link.read(until); value != Link.NOTHING; value = link.read(until)) {
            if (take(value).orElse(Token.Signal.ACK) instanceof Packet packet) {
                volunteered(packet);
            }
        }
    }

    private void volunteered(Packet packet) {
        // A packet without an ACK ahead of it is only the first reply over again.
        late.filter(first -> followsAck && first.header().equals(packet.header()))
                .ifPresent(first -> link.replied(first.took(), false));
        late = Optional.empty();
        lastVolunteered = link.now();
        listener.volunteered(packet, link.began(packet.length()));
    }

    private Optional<Token> take(int value) throws IOException {
        Optional<Token> token = decoder.accept(value);
        if (token.isPresent()) {
            followsAck = lastToken == Token.Signal.ACK;
            lastToken = token.get();
        }
        if (token.isPresent() && token.get() instanceof Packet) {
            link.acknowledge(ACK);
        } else if (token.equals(Optional.of(Token.Signal.SPOILED))) {
            link.acknowledge(NAK);
        }
        return token;
    }

    /**
     * Sends a request until it is answered.
     *
     * @throws NoAnswerException if all tries fail
     */
    public Packet ask(Request request) throws IOException {
        return offer(request).orElseThrow(() -> new NoAnswerException("no answer to " + request.packet()));
    }

    /** As {@link #ask}, for what a device may not know. */
    public Optional<Packet> offer(Request request) throws IOException {
        String header = request.packet().header();
        if (request.manner() != Request.Manner.URGENT && owes(header)) {
            ask(Request.of(Packet.query(header.equals("V00") ? "P01" : "V00")).urgent());
        }
        boolean resend = false;
        Optional<Instant> first = Optional.empty();
        for (int tries = 0; tries < request.tries() && !(resend && request.manner() == Request.Manner.ONCE); tries++) {
            if (request.guard().isPresent()) {
                request.guard().get().check(resend);
            }
            Owed own = send(request);
            first = resend ? first : Optional.of(own.sent());
            Outcome outcome = await(request, own);
            if (outcome.reply().isPresent()) {
                Instant received =
                        first.orElseThrow().plus(link.wireTime(request.packet().length()));
                Duration took = Duration.between(
                        received, link.began(outcome.reply().get().length()));
                link.replied(took, resend || outcome.queued());
                // Behind another packet, even one that the probe asked for, its time says nothing of the device.
                late = resend && lastVolunteered.isBefore(received)
                        ? Optional.of(new Late(header, took))
                        : Optional.empty();
                return outcome.reply();
            }
            resend |= !outcome.rejected();
            failedTries++;
        }
        return Optional.empty();
    }

    private Owed send(Request request) throws IOException {
        rest();
        if (request.guard().isPresent()) {
            link.followUp(request.packet().encode());
        } else {
            link.request(request.packet().encode());
        }
        Owed own = new Owed(request.packet().header(), link.now());
        owed.add(own);
        return own;
    }

    private Outcome await(Request request, Owed own) throws IOException {
        int length = request.packet().length() + 1;
        Instant slowest = own.sent().plus(link.patienceForLoad(length));
        boolean precious = request.guard().isPresent() || request.manner() == Request.Manner.ONCE;
        Instant deadline = precious ? slowest : own.sent().plus(link.patience(length));
        Instant limit = slowest.plus(link.wireTime(request.replyBytes()));
        int behind = 0;
        boolean acknowledged = false;
        boolean extended = false;
        int bytes = 0;
        for (int value = link.read(deadline); value != Link.NOTHING; value = link.read(deadline)) {
            bytes++;
            Token token = take(value).orElse(null);
            // One stray byte right ahead of a packet was the ACK.
            acknowledged |= token == Token.Signal.ACK || (bytes == 2 && value == Packet.SOH);
            if (token == Token.Signal.NAK && !acknowledged) {
                // With other tries open, it may be about one of those.
                return new Outcome(Optional.empty(), owed.size() == 1 && owed.remove(own), false);
            } else if (token == Token.Signal.SPOILED && !extended) {
                extended = true;
                limit = link.now().plus(link.patience(request.replyBytes()));
            } else if (token instanceof Packet packet
                    && acknowledged
                    && packet.header().equals(own.header())) {
                settle(own);
                listener.replied(request.packet(), packet, link.began(packet.length()));
                return new Outcome(Optional.of(packet), false, behind > 0);
            } else if (token instanceof Packet packet) {
                if (owes(packet.header()) && behind++ < MOST_BEHIND) {
                    // The device is still answering earlier tries, and its time for this one begins now.
                    limit = link.now().plus(link.patience(request.replyBytes()));
                }
                volunteered(packet);
            }
            // A line that has fallen silent need not be given the time of a whole reply.
            Instant silent = link.now().plus(link.patience(2));
            // After its ACK alone the device has the request, and may think it over.
            silent = token == Token.Signal.ACK && silent.isBefore(slowest) ? slowest : silent;
            deadline = silent.isBefore(limit) ? silent : limit;
        }
        if (bytes == 0) {
            pace.ignored(own.sent());
        } else if (bytes > 1) {
            // The device waits for a word on a packet whose ends we missed, and would take our next SOH for a NAK.
            link.acknowledge(ACK);
        }
        return Outcome.UNKNOWN;
    }

    /** The reply may be to the oldest try with its header, and settles only that and all before. */
    private void settle(Owed own) {
        pace.answered(own.sent(), link.now());
        owes(own.header());
        Owed oldest = owed.stream()
                .filter(each -> each.header().equals(own.header()))
                .findFirst()
                .orElse(own);
        lastHeeded = oldest.sent().isAfter(lastHeeded) ? oldest.sent() : lastHeeded;
        owed.subList(0, owed.indexOf(oldest) + 1).clear();
    }

    /** Its part of {@link Session#handOver}. */
    public Map<String, String> handOver() {
        return Map.of(
                "line.pending", HexFormat.of().formatHex(decoder.pending()),
                "line.owed", owed.stream().map(Owed::header).collect(Collectors.joining(" ")),
                "line.slow", String.valueOf(pace.isSlow()));
    }

    /** Goes on from what another line handed over. */
    public void takeOver(Map<String, String> handover) {
        for (byte value : HexFormat.of().parseHex(handover.getOrDefault("line.pending", ""))) {
            decoder.accept(value & 0xFF);
        }
        Stream.of(handover.getOrDefault("line.owed", "").split(" "))
                .filter(header -> !header.isEmpty())
                .forEach(this::doubt);
        if (Boolean.parseBoolean(handover.get("line.slow"))) {
            leaveGaps();
        }
    }
}
