package com.ergolink.symeo;

import com.ergolink.api.Capabilities;
import com.ergolink.api.Effect;
import com.ergolink.api.Operation;
import com.ergolink.api.driver.Call;
import com.ergolink.api.driver.Link;
import com.ergolink.api.driver.NoAnswerException;
import com.ergolink.api.driver.Observer;
import com.ergolink.api.driver.Session;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** A session with one LPR-B station. It listens, and sends only when the station has just asked for a packet. */
final class StationSession implements Session, Framing.Sink {
    /** A packet must be with the station 50 ms after its request; the rest is for the adapter and this computer. */
    private static final Duration FRESH = Duration.ofMillis(35);

    private static final Duration WAIT_FOR_REQUEST = Duration.ofSeconds(3);
    private static final Duration WAIT_FOR_ANSWER = Duration.ofMillis(1500);
    private static final Duration SILENT_AFTER = Duration.ofSeconds(3);
    private static final Duration ONE_READ = Duration.ofMillis(500);
    private static final int QUERY_TRIES = 2;
    private static final String PENDING = "symeo.pending";

    private static final Capabilities CAPABILITIES = new Capabilities(
            RadarReadings.CHANNELS,
            Arrays.stream(Order.values()).map(Order::operation).toList(),
            Optional.empty());

    private final Link link;
    private final Framing framing;
    private final Observer observer;
    private final RadarReadings readings;
    private Instant lastHeard;

    /** When the newest send request arrived, unless it has been answered. */
    private Optional<Instant> openRequest = Optional.empty();

    private Optional<RadarPacket> lastAnswer = Optional.empty();

    StationSession(Link link, Framing framing, Observer observer, Map<String, String> handover) {
        this.link = link;
        this.framing = framing;
        this.observer = observer;
        this.readings = new RadarReadings(observer);
        this.lastHeard = link.now();
        for (byte next : HexFormat.of().parseHex(handover.getOrDefault(PENDING, ""))) {
            framing.accept(Byte.toUnsignedInt(next), this);
        }
    }

    @Override
    public Capabilities capabilities() {
        return CAPABILITIES;
    }

    @Override
    public void poll() throws IOException {
        receive();
        if (link.now().isAfter(lastHeard.plus(SILENT_AFTER))) {
            throw new NoAnswerException("the station has sent no valid packet for " + SILENT_AFTER.toSeconds() + " s");
        }
    }

    @Override
    public void receive() throws IOException {
        Instant now = link.now();
        for (int next = link.read(now); next != Link.NOTHING; next = link.read(now)) {
            framing.accept(next, this);
        }
    }

    @Override
    public void packet(RadarPacket packet, int sinceStart) {
        lastHeard = link.arrival();
        if (packet.type() == RecordType.SEND_REQUEST) {
            openRequest = Optional.of(link.arrival());
        } else if (packet.type() == RecordType.PARAMETER_ANSWER) {
            lastAnswer = Optional.of(packet);
        }
        readings.report(packet, link.began(sinceStart));
    }

    @Override
    public void spoiled() {
        observer.skipped();
    }

    @Override
    public Call prepare(Operation operation, List<String> arguments) {
        Order order = Order.of(operation);
        RadarPacket packet = order.packet(arguments);
        byte[] frame = framing.encode(packet);
        if (order == Order.GET_PARAMETER) {
            return Call.of(Effect.QUERY, () -> query(frame, packet.data().getShort()));
        }
        // The station confirms none of these, so none is sent twice.
        return Call.of(Effect.SETTING, () -> {
            send(frame);
            return Map.of("sent", true);
        });
    }

    private Map<String, Object> query(byte[] frame, short index) throws IOException {
        for (int tries = 0; tries < QUERY_TRIES; tries++) {
            send(frame);
            lastAnswer = Optional.empty();
            if (await(
                    WAIT_FOR_ANSWER,
                    () -> lastAnswer
                            .filter(answer -> answer.data().getShort() == index)
                            .isPresent())) {
                return RadarReadings.parameter(lastAnswer.orElseThrow().data());
            }
        }
        throw new NoAnswerException("the station did not answer for parameter " + Short.toUnsignedInt(index));
    }

    private void send(byte[] frame) throws IOException {
        Duration freshFor = FRESH.minus(link.wireTime(frame.length));
        if (!await(
                WAIT_FOR_REQUEST,
                () -> openRequest
                        .filter(arrived -> !link.now().isAfter(arrived.plus(freshFor)))
                        .isPresent())) {
            throw new NoAnswerException("the station gave no fresh send request in " + WAIT_FOR_REQUEST.toSeconds()
                    + " s, and may be sent nothing without one: check that it is set to send them");
        }
        openRequest = Optional.empty();
        link.request(frame);
    }

    /** Goes on receiving until something holds with all that has arrived read, so that a request is the newest. */
    private boolean await(Duration longest, BooleanSupplier condition) throws IOException {
        Instant deadline = link.now().plus(longest);
        receive();
        while (!condition.getAsBoolean()) {
            if (!link.now().isBefore(deadline)) {
                return false;
            }
            int next = link.read(link.now().plus(ONE_READ));
            if (next != Link.NOTHING) {
                framing.accept(next, this);
                receive();
            }
        }
        return true;
    }

    @Override
    public Map<String, String> handOver() {
        return Map.of(PENDING, HexFormat.of().formatHex(framing.pending()));
    }
}
