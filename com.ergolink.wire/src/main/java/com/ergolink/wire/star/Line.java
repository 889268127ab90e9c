package com.ergolink.wire.star;

import com.ergolink.api.driver.Link;
import com.ergolink.api.driver.NoAnswerException;
import com.ergolink.api.driver.Session;
import com.ergolink.wire.star.Decoder.Decoded;
import com.ergolink.wire.star.Ledger.Exchange;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Requests and replies on a link where events may come at any time.
 *
 * <p>Every frame goes to the {@link Listener}, in the device's order, whoever happens to read it. A late reply never
 * passes for that of a later request: while one with the same head is owed, a query with another head goes first, whose
 * reply shows that nothing more is coming. It may be entered again from within {@link Link#request}.
 */
public final class Line {
    private static final int SHORT_REPLY = 24;

    /** How much longer a try may take because bytes keep coming. More would starve the failsafe. */
    private static final Duration LONGEST_EXTENSION = Duration.ofMillis(60);

    private static final String PENDING = "line.pending";
    private static final String OWED = "line.owed";
    private static final String CHECKSUMS = "line.checksums";
    private static final String LINE_ENDS = "line.ends";

    /** Hears all that the device sends. It may not use the line. */
    @ConsumerType
    public interface Listener {
        void heard(Frame frame, Instant began);

        void spoiled();
    }

    /** What is done about checksums. One that is there is always verified. */
    public enum Checksums {
        /** Requests have none. */
        OFF,
        /** Requests have one, and replies may lack it. */
        OFFERED,
        /** Requests have one, and a frame without is spoiled. */
        REQUIRED
    }

    private final Link link;
    private final List<Head> fences;
    private final Listener listener;
    private final Decoder decoder;
    private final Ledger ledger = new Ledger();
    private Checksums checksums = Checksums.REQUIRED;
    private boolean lineEnds;
    private long settled;
    private long mishaps;

    /** Takes, as fences, two queries that the device always answers. Checksums are required to begin with. */
    public Line(Link link, List<Head> fences, Listener listener) {
        this.link = link;
        this.fences = List.copyOf(fences);
        this.listener = listener;
        this.decoder = new Decoder(this::spoiled);
    }

    private void spoiled() {
        mishaps++;
        listener.spoiled();
    }

    /** How many frames were spoiled and tries failed so far. With each, an event may have been lost. */
    public long mishaps() {
        return mishaps;
    }

    public Checksums checksums() {
        return checksums;
    }

    public void use(Checksums way) {
        checksums = way;
    }

    /** Whether the device has been seen to put CR LF after its frames. */
    public boolean hasLineEnds() {
        return lineEnds;
    }

    /** Reads what has arrived, without waiting. */
    public void drain() throws IOException {
        listen(link.now());
    }

    /** Reads what arrives until a time. */
    public void listen(Instant until) throws IOException {
        for (int value = link.read(until); value != Link.NOTHING; value = link.read(until)) {
            take(value);
        }
    }

    /** Whether a late reply with this head may still come. */
    public boolean owes(Head head) {
        return ledger.aheadOf(new Exchange(Frame.request(head))) > 0;
    }

    /**
     * Sends a request until it is answered. A try that the device could not read counts as unanswered.
     *
     * @throws NoAnswerException if all tries fail
     */
    public Answer ask(Request request) throws IOException {
        Exchange exchange = new Exchange(request.frame);
        drain();
        ledger.forgetOld(link);
        if (request.manner == Request.Manner.URGENT) {
            ledger.adopt(exchange);
        } else {
            fence(request.frame.head());
        }
        return converse(request, exchange);
    }

    /** If a reply with this head is owed, asks another query, so that it no longer is. */
    public void fence(Head head) throws IOException {
        if (!owes(head)) {
            return;
        }
        Optional<Frame> other =
                fences.stream().filter(fence -> !fence.equals(head)).findFirst().map(Frame::request);
        if (other.isPresent()) {
            attempt(Request.of(other.get()).tries(1), new Exchange(other.get()));
        }
    }

    private Answer converse(Request request, Exchange exchange) throws IOException {
        Optional<Answer> last = attempt(request, exchange);
        if (last.isEmpty()) {
            throw new NoAnswerException("no answer to " + request.frame);
        }
        if (isChecksumFault(last.get())) {
            throw new NoAnswerException("the device could not read " + request.frame + ": check the cable");
        }
        return last.get();
    }

    /** Gives the answer, or else the last try's rejection, if it had one. */
    private Optional<Answer> attempt(Request request, Exchange exchange) throws IOException {
        Optional<Answer> outcome = Optional.empty();
        int left = request.tries;
        while (left > 0) {
            drain();
            if (isAnswered(exchange)) {
                return exchange.answer;
            }
            request.guard.check();
            if (isAnswered(exchange)) {
                return exchange.answer;
            }
            long ahead = ledger.aheadOf(exchange);
            outcome = tryOnce(request, exchange);
            if (isAnswered(exchange)) {
                return exchange.answer;
            }
            mishaps++;
            // A try is free if its reply may have been taken for an earlier one's. There are only so many of those.
            if (request.manner == Request.Manner.ONCE || ledger.aheadOf(exchange) >= ahead) {
                left--;
            }
        }
        return outcome;
    }

    private Optional<Answer> tryOnce(Request request, Exchange exchange) throws IOException {
        byte[] bytes = request.frame.encode(checksums != Checksums.OFF);
        exchange.answer = Optional.empty();
        if (request.followsUp) {
            link.followUp(bytes);
        } else {
            link.request(bytes);
        }
        Instant sent = link.now();
        ledger.sent(exchange, sent, link.wireTime(bytes.length));
        boolean precious = request.manner == Request.Manner.ONCE || request.isGuarded();
        Duration patience =
                precious ? link.patienceForLoad(bytes.length + SHORT_REPLY) : link.patience(bytes.length + SHORT_REPLY);
        Instant due = sent.plus(patience);
        long settledBefore = settled;
        for (int count = 0; exchange.answer.isEmpty(); count++) {
            Duration extension = link.wireTime(count);
            int value = link.read(due.plus(extension.compareTo(LONGEST_EXTENSION) < 0 ? extension : LONGEST_EXTENSION));
            if (value == Link.NOTHING) {
                break;
            }
            Optional<Decoded> rejection =
                    take(value).filter(decoded -> decoded.frame().head().type() == Head.REJECTION);
            if (settled != settledBefore) {
                // The device is still answering earlier tries, and its time for this one begins now.
                settledBefore = settled;
                due = link.now().plus(patience);
            }
            if (rejection.isPresent()) {
                return rejection.map(decoded -> new Answer(decoded.frame(), decoded.checksummed(), sent));
            }
        }
        return exchange.answer;
    }

    private static boolean isAnswered(Exchange exchange) {
        return exchange.answer.isPresent() && !isChecksumFault(exchange.answer.get());
    }

    private static boolean isChecksumFault(Answer answer) {
        return answer.frame()
                .fault()
                .filter(fault -> fault.code() == Fault.CHECKSUM)
                .isPresent();
    }

    /** Takes a byte that was just read from the link. */
    Optional<Decoded> take(int value) {
        lineEnds |= value == '\n' && decoder.pending().length == 0;
        Optional<Decoded> decoded = decoder.accept(value);
        if (decoded.isEmpty()) {
            return decoded;
        }
        if (checksums == Checksums.REQUIRED && !decoded.get().checksummed()) {
            spoiled();
            return Optional.empty();
        }
        settled += ledger.settle(decoded.get(), link) ? 1 : 0;
        listener.heard(decoded.get().frame(), link.began(decoded.get().length()));
        return decoded;
    }

    Link link() {
        return link;
    }

    /** Its part of {@link Session#handOver}: the frame that is half read, and the replies that are owed. */
    public Map<String, String> handOver() {
        return Map.of(
                PENDING, HexFormat.of().formatHex(decoder.pending()),
                OWED, ledger.save(),
                CHECKSUMS, checksums.name(),
                LINE_ENDS, String.valueOf(lineEnds));
    }

    /** Goes on from what another line handed over. */
    public void takeOver(Map<String, String> handover) {
        for (byte value : HexFormat.of().parseHex(handover.getOrDefault(PENDING, ""))) {
            decoder.accept(value & 0xFF);
        }
        ledger.restore(handover.getOrDefault(OWED, ""));
        checksums = Checksums.valueOf(handover.getOrDefault(CHECKSUMS, checksums.name()));
        lineEnds = Boolean.parseBoolean(handover.get(LINE_ENDS));
    }
}
