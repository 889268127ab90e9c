package com.ergolink.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.ControlRequest;
import com.ergolink.api.Device;
import com.ergolink.api.Event;
import com.ergolink.api.Kind;
import com.ergolink.api.State;
import com.ergolink.api.Status;
import com.ergolink.api.serve.BrokerOptions;
import com.ergolink.api.sim.Journal;
import com.ergolink.coscom4.Coscom4Driver;
import com.ergolink.sim.Catalogue;
import com.ergolink.testkit.Bench;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two labs, each with a belt, on virtual clocks. What the room publishes is handed straight to the desk. */
class RoomsTest {
    private static final String BELT = "ergolink/room/treadmill-1/";

    private final Bench room = bench();
    private final Bench desk = bench();
    private final List<String> news = new ArrayList<>();
    private final Map<String, byte[]> retained = new TreeMap<>();
    private final Publisher publisher = new Publisher(room.lab(), room.clock(), "room");
    private final OtherRooms others = new OtherRooms(
            desk.lab(),
            desk.clock(),
            new Broker(BrokerOptions.at("mqtt://unused").withLab("desk")),
            news::add);

    private static Bench bench() {
        return Bench.of(Catalogue.create("coscom4-treadmill,pulse=80", Bench.START), new Coscom4Driver());
    }

    @BeforeEach
    void connect() {
        room.lab().subscribe(publisher);
        room.attach();
        publisher.resume(this::deliver);
    }

    private void deliver(Topic topic, Map<String, ?> line, boolean retain) {
        if (retain) {
            retained.put(topic.toString(), ReceivedLine.write(line));
        }
        others.accept(topic.toString(), ReceivedLine.write(line));
    }

    private void arrive(String topic, String payload) {
        others.accept(topic, payload.getBytes(UTF_8));
    }

    private Device mirror() {
        return desk.lab().device("room.treadmill-1").orElseThrow();
    }

    @Test
    void aRoomsBeltIsShownWithItsValuesAndTimesButIsNoMachine() {
        room.log().clear();
        room.runFor(Duration.ofSeconds(4));

        assertThat(mirror().info().capabilities().machine()).isEmpty();
        assertThat(desk.log().samples()).isNotEmpty().zipSatisfy(room.log().samples(), (shown, sent) -> {
            assertThat(shown.values()).isEqualTo(sent.values());
            assertThat(Duration.between(shown.time(), sent.time()).abs()).isLessThan(Duration.ofNanos(2000));
        });
    }

    @Test
    void whatIsRetainedShowsALateSubscriberTheDeviceInAnyOrder() {
        room.takeControl();
        room.runFor(Duration.ofSeconds(1));
        assertThat(retained).containsOnlyKeys("ergolink/room/_/presence", BELT + "attached", BELT + "state");

        List<String> topics = new ArrayList<>(retained.keySet());
        for (int seed = 0; seed < 12; seed++) {
            Bench late = bench();
            OtherRooms rooms = new OtherRooms(
                    late.lab(),
                    late.clock(),
                    new Broker(BrokerOptions.at("mqtt://unused").withLab("late")),
                    news::add);
            Collections.shuffle(topics, new Random(seed * 7919L));
            topics.forEach(topic -> rooms.accept(topic, retained.get(topic)));
            assertThat(late.device().status().state()).isEqualTo(State.CONTROLLED);
        }
    }

    @Test
    void theLastWillDetachesTheRoomsDevicesUntilItIsBack() {
        others.accept("ergolink/room/_/presence", ReceivedLine.write(Publisher.absence()));
        assertThat(mirror().status()).isEqualTo(new Status(State.DETACHED, "room is offline"));

        publisher.resume(this::deliver);
        assertThat(mirror().status().state()).isEqualTo(State.IDLE);
    }

    @Test
    void aPulledCableShowsAtTheDesk() {
        room.cable().unplug();
        room.runFor(Duration.ofSeconds(5));

        assertThat(mirror().status().state()).isEqualTo(State.DETACHED);
    }

    @Test
    void mirroredDevicesAreNotPublishedAgain() {
        List<Topic> topics = new ArrayList<>();
        Publisher desks = new Publisher(desk.lab(), desk.clock(), "desk");
        desk.lab().subscribe(desks);
        desks.resume((topic, line, retain) -> topics.add(topic));

        room.runFor(Duration.ofSeconds(2));

        assertThat(topics).containsExactly(Topic.presenceOf("desk"));
    }

    @Test
    void nothingThatArrivesReachesTheDesksOwnBelt() {
        desk.takeControl();
        for (String lab : List.of("desk", "room")) {
            for (String type : List.of("command", "step", "warning", "load", "stop", "end", "state")) {
                arrive("ergolink/" + lab + "/treadmill-1/" + type, """
                        {"device":"treadmill-1","t":1893456000,"command":"SetSpeed","speed":[3,3],"state":"stopped"}""");
            }
        }
        desk.runFor(Duration.ofSeconds(5));

        assertThat(desk.log().events("step")).map(Event::device).containsExactly(Optional.of("room.treadmill-1"));
        assertThat(desk.journal().entries(Journal.Type.LOAD, Journal.Type.STOP)).isEmpty();
        assertThatThrownBy(() -> mirror().takeControl(ControlRequest.by("desk")))
                .hasMessageContaining("another room");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sample   | speed=3                                    | no JSON
            sample   | [1]                                        | must be a JSON object
            sample   | {"t":"noon","values":{}}                   | no Unix time
            sample   | {"t":1e400,"values":{}}                    | no Unix time
            sample   | {"t":1,"values":3}                         | values must be
            attached | {"kind":"<b>","channels":{}}               | no kind of device
            attached | {"kind":"bike","channels":{"=cmd()":""}}   | no channel name
            marker   | [[[[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]]]]  | no JSON
            """)
    void aBadMessageIsPassedOverAndNamedOnce(String type, String payload, String reason) {
        arrive(BELT + type, payload);
        arrive(BELT + type, payload);

        assertThat(news).singleElement().asString().contains(BELT + type, reason);
        assertThat(mirror().info().identity().kind()).isEqualTo(Kind.TREADMILL);
    }

    @Test
    void sizeAndNumberAreLimited() {
        arrive(BELT + "marker", " ".repeat(ReceivedLine.MAX_BYTES + 1));
        for (int i = 0; i < OtherRooms.MAX_DEVICES; i++) {
            arrive("ergolink/hall/bike-" + i + "/state", "{\"t\":1}");
        }

        assertThat(news)
                .satisfiesExactly(
                        line -> assertThat(line).contains("larger than 64 kB"),
                        line -> assertThat(line).contains("at most 256 devices"));
    }

    @Test
    void aClockThatIsOffIsReported() {
        arrive(BELT + "sample", "{\"t\":" + desk.now().plusSeconds(60).getEpochSecond() + ",\"values\":{\"speed\":1}}");

        assertThat(news).singleElement().asString().contains("the times from room are 60 s off");
    }
}
