package com.ergolink.testkit;

import com.ergolink.api.PortSpec;
import com.ergolink.api.driver.Link;
import com.ergolink.api.driver.PreemptedException;
import com.ergolink.api.driver.Session;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;

/**
 * A {@link Link} whose device is a script, on a virtual clock, so that a driver is tested on literal frames.
 *
 * <pre>{@code
 * Conversation talk = Conversation.at(9600);
 * Session session = talk.ask("", () -> driver.attach(talk, identity, talk.observer(), Map.of()));
 * talk.run("""
 *         > <SOH>S0180<ETB>
 *         < <ACK><SOH>S011.5076<ETB>
 *         > <ACK>
 *         = speed 1.5
 *         """, session::poll);
 * }</pre>
 *
 * <p>Bytes are UTF-8 text, names such as {@code <SOH>} and {@code <SP>}, and hex such as {@code <7E 02>}. The lines:
 *
 * <ul>
 *   <li>{@code > bytes}: the driver sends exactly these, in one call. With {@code >>}, through {@link #followUp}.
 *   <li>{@code < bytes}: the device sends these. What the driver leaves unread is there for the next script.
 *   <li>{@code ~ 300 ms}: the device waits before its next line. For no answer at all, write no {@code <} line.
 *   <li>{@code ! preempt}: the next request is preempted. {@code ! lost}: the next use of the link fails. {@code !
 *       feed}: the next request first runs what {@link #onFeed} was given.
 *   <li>{@code = speed 1.5, heart_rate NaN}: a sample with just these values, or with more after {@code , ...}; a source
 *       goes first, in square brackets. Other reports are {@code granted}, {@code paused}, {@code stopped stop_key},
 *       {@code skipped}, {@code changed}, {@code orphaned 1000 ms}, {@code notice name} and {@code error}, each with any
 *       part of its text. The {@code =} lines are all that is reported, in order; {@code = ...} stands for any reports.
 *   <li>{@code # comment}
 * </ul>
 *
 * <p>Any departure from the script throws {@link AssertionError}.
 */
public final class Conversation implements Link {
    private static final Duration REACTION = Duration.ofMillis(100);
    private static final Duration NETWORK_GAP = Duration.ofNanos(100_000);
    private static final int BITS_PER_BYTE = 10;

    /** A call into a driver. */
    @FunctionalInterface
    public interface Act {
        void run() throws IOException;
    }

    /** A call into a driver that has a result. */
    @FunctionalInterface
    public interface Question<T> {
        T ask() throws IOException;
    }

    private record Arrival(int value, Instant time) {}

    private final OptionalInt baud;
    private final Observations observations = new Observations();
    private final Deque<String> script = new ArrayDeque<>();
    private final Deque<Arrival> arrivals = new ArrayDeque<>();
    private PortSpec port;
    private boolean byteByByte;
    private Act feed = () -> {};
    private Instant now = Instant.ofEpochSecond(1_800_000_000);
    private Instant lastRead = now;

    private Conversation(OptionalInt baud, String port) {
        this.baud = baud;
        this.port = PortSpec.parse(port);
    }

    public static Conversation at(int baud) {
        return new Conversation(OptionalInt.of(baud), "script");
    }

    public static Conversation overTcp() {
        return new Conversation(OptionalInt.empty(), "tcp://script:1");
    }

    /** Gives the port options, such as {@code kind=ladder}. */
    public Conversation withOptions(String options) {
        port = PortSpec.parse(port + "," + options);
        return this;
    }

    /** Whether each byte arrives by itself. Otherwise a line arrives whole, when its last byte would have. */
    public Conversation byteByByte(boolean singly) {
        byteByByte = singly;
        return this;
    }

    /** Says what {@code ! feed} runs; usually {@code machine::keepAlive}. */
    public void onFeed(Act act) {
        feed = act;
    }

    public Observations observer() {
        return observations;
    }

    /** The bytes that a line of a script stands for. */
    public static byte[] bytes(String notation) {
        return Notation.parse(notation);
    }

    /** Bytes as a script has them. */
    public static String show(byte[] bytes) {
        return Notation.show(bytes);
    }

    /** Lets time pass between calls. */
    public void pass(Duration time) {
        now = now.plus(time);
    }

    /** Holds a call to a script. What the call throws is passed on, once the script has been checked. */
    public void run(String text, Act act) throws IOException {
        ask(text, () -> {
            act.run();
            return true;
        });
    }

    /** As {@link #run}, and returns the call's result. */
    public <T> T ask(String text, Question<T> question) throws IOException {
        List<String> reports = load(text);
        T answer;
        try {
            answer = question.ask();
        } catch (IOException | RuntimeException thrown) {
            try {
                finish(reports);
            } catch (AssertionError departure) {
                throw new AssertionError(departure.getMessage() + "\nand it threw " + thrown, thrown);
            }
            throw thrown;
        }
        finish(reports);
        return answer;
    }

    /** Plays what a device sends unasked: calls {@link Session#receive} whenever bytes arrive. */
    public void deliver(String text, Session session) throws IOException {
        run(text, () -> {
            for (Arrival next = arrivals.peek(); next != null; next = arrivals.peek()) {
                now = later(now, next.time());
                session.receive();
                if (next.equals(arrivals.peek())) {
                    throw new AssertionError("receive() left bytes unread");
                }
            }
        });
    }

    private List<String> load(String text) {
        script.clear();
        List<String> reports = new ArrayList<>();
        for (String line : text.lines().map(String::strip).toList()) {
            if (line.startsWith("= ")) {
                reports.add(line.substring(2).strip());
            } else if (line.matches("(?s)(>>?|<) .+|~ \\d+ ms|! (preempt|lost|feed)")) {
                script.add(line);
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                throw new AssertionError("no line of a script: " + line);
            }
        }
        letDeviceTalk(now);
        return reports;
    }

    private void finish(List<String> reports) {
        if (!script.isEmpty()) {
            throw new AssertionError("the driver was done before: " + script.peek());
        }
        observations.check(reports);
    }

    /** Schedules the device's lines, up to the driver's next. */
    private void letDeviceTalk(Instant from) {
        Instant time =
                arrivals.isEmpty() ? from : later(from, arrivals.getLast().time());
        while (!script.isEmpty() && "<~".indexOf(script.getFirst().charAt(0)) >= 0) {
            String line = script.remove();
            if (line.startsWith("~")) {
                time = time.plusMillis(Long.parseLong(line.replaceAll("\\D", "")));
                continue;
            }
            byte[] bytes = bytes(line.substring(2));
            for (int i = 0; i < bytes.length; i++) {
                arrivals.add(new Arrival(bytes[i] & 0xFF, time.plus(travel(byteByByte ? i + 1 : bytes.length))));
            }
            time = time.plus(travel(bytes.length));
        }
    }

    private Duration travel(int bytes) {
        return baud.isPresent() ? wireTime(bytes) : NETWORK_GAP.multipliedBy(bytes);
    }

    private static Instant later(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }

    private boolean takes(String line) {
        if (!line.equals(script.peek())) {
            return false;
        }
        script.remove();
        letDeviceTalk(now);
        return true;
    }

    @Override
    public void request(byte[] frame) throws IOException {
        if (takes("! feed")) {
            feed.run();
        }
        begin(frame, false);
    }

    @Override
    public void followUp(byte[] frame) throws IOException {
        begin(frame, true);
    }

    private void begin(byte[] frame, boolean followUp) throws IOException {
        if (takes("! preempt")) {
            throw new PreemptedException("a stop goes first");
        }
        send(frame, followUp);
    }

    @Override
    public void acknowledge(byte[] bytes) throws IOException {
        send(bytes, false);
    }

    private void send(byte[] bytes, boolean followUp) throws IOException {
        failIfLost();
        String line = Objects.requireNonNullElse(script.poll(), "nothing more");
        String[] parts = line.split(" ", 2);
        boolean inTurn = parts[0].equals(">") || (followUp && parts[0].equals(">>"));
        if (!inTurn || !Arrays.equals(bytes, bytes(parts[1]))) {
            throw new AssertionError("expected " + line + "\nbut got  " + (followUp ? ">> " : "> ") + show(bytes));
        }
        letDeviceTalk(now.plus(travel(bytes.length)));
    }

    private void failIfLost() throws IOException {
        if (takes("! lost")) {
            throw new IOException("the link is lost");
        }
    }

    @Override
    public int read(Instant deadline) throws IOException {
        Arrival next = arrivals.peek();
        if (next == null) {
            failIfLost();
        }
        if (next == null || next.time().isAfter(deadline)) {
            now = later(now, deadline);
            return NOTHING;
        }
        arrivals.remove();
        now = later(now, next.time());
        lastRead = next.time();
        return next.value();
    }

    @Override
    public Instant arrival() {
        return lastRead;
    }

    @Override
    public Instant now() {
        return now;
    }

    @Override
    public Duration wireTime(int bytes) {
        return baud.isEmpty()
                ? Duration.ZERO
                : Duration.ofSeconds((long) bytes * BITS_PER_BYTE).dividedBy(baud.getAsInt());
    }

    /** The time on the wire, and 100 ms. */
    @Override
    public Duration patience(int bytes) {
        return wireTime(bytes).plus(REACTION);
    }

    @Override
    public OptionalInt baud() {
        return baud;
    }

    @Override
    public PortSpec port() {
        return port;
    }
}
