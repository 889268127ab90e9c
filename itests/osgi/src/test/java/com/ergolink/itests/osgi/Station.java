package com.ergolink.itests.osgi;

import static com.ergolink.itests.osgi.Room.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.ergolink.api.ControlRequest;
import com.ergolink.api.Device;
import com.ergolink.api.Event;
import com.ergolink.api.PortSpec;
import com.ergolink.api.Sample;
import com.ergolink.api.State;
import com.ergolink.api.Target;
import com.ergolink.api.sim.Journal;
import com.ergolink.api.sim.SimulatedMachine;
import com.ergolink.api.sim.Simulation;
import com.ergolink.api.sim.Simulators;
import com.ergolink.api.workout.Phase;
import com.ergolink.api.workout.ReadOptions;
import com.ergolink.api.workout.Run;
import com.ergolink.api.workout.RunPlan;
import com.ergolink.api.workout.Runner;
import com.ergolink.api.workout.Workout;
import com.ergolink.api.workout.Workouts;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;

/** One simulated device of a {@link Room}, and what has happened to it since it was last steady. */
final class Station {
    private static final double WALK = 1;
    private static final String WORKOUT = "duration,speed (km/h)\n30:00,3.6\n";

    private final Room room;
    private final String id;
    private final Simulation simulation;
    private final Queue<Event> events = new ConcurrentLinkedQueue<>();
    private final Queue<Journal.Entry> commands = new ConcurrentLinkedQueue<>();
    private final AtomicLong samples = new AtomicLong();
    private volatile Run run;
    private int runs;

    /** The device's id is its driver's name. */
    Station(Room room, String driver, String model) throws Exception {
        this.room = room;
        id = driver;
        simulation = room.service(Simulators.class).serveOnPty(model, room.folder.resolve(id));
        simulation.journal().listen(commands::add);
        room.lab.subscribe(message -> {
            if (message instanceof Sample sample && sample.device().equals(id)) {
                samples.incrementAndGet();
            } else if (message instanceof Event event && event.device().equals(Optional.of(id))) {
                events.add(event);
            }
        });
        room.lab.open(PortSpec.parse(simulation.port() + ",name=" + id + ",driver=" + driver));
    }

    Device device() {
        return room.lab.device(id).orElseThrow();
    }

    Run run() {
        return run;
    }

    Journal journal() {
        return simulation.journal();
    }

    double speed() {
        return simulation.look(SimulatedMachine::actual).get(Target.SPEED).orElse(0);
    }

    void start() throws Exception {
        await(
                id + " to attach",
                () -> room.lab
                        .device(id)
                        .filter(device -> device.status().state() != State.DETACHED)
                        .isPresent());
        if (simulation.isMachine() && (run == null || run.result().isDone())) {
            await(id + " to stand", () -> speed() == 0);
            Workout walk = room.service(Workouts.class)
                    .read("walk.csv", WORKOUT.getBytes(StandardCharsets.UTF_8), ReadOptions.NONE);
            run = room.service(Runner.class)
                    .start(RunPlan.of(
                            walk, device(), room.folder.resolve(id + "-" + ++runs), ControlRequest.by("test")));
            run.confirmStart();
        }
    }

    void renew() {
        Optional.ofNullable(run).ifPresent(Run::renew);
    }

    void awaitSteady() throws Exception {
        await(
                id + " to reach its speed",
                () -> run == null || run.result().isDone() || Math.abs(speed() - WALK) < 0.001);
        awaitSamples();
        assertThat(run == null ? null : run.result().getNow(null))
                .as("the end of the workout on " + id)
                .isNull();
        events.clear();
        commands.clear();
    }

    private void awaitSamples() throws Exception {
        long before = samples.get();
        await("a sample of " + id, () -> samples.get() > before);
    }

    void awaitVersion(String version) throws Exception {
        try {
            await(
                    id + " " + version,
                    () -> swaps().contains(version)
                            && device().info().driver().version().equals(version));
        } catch (AssertionError e) {
            throw new AssertionError(e.getMessage() + ": " + room.drivers.failures() + events, e);
        }
        awaitSamples();
    }

    /** How often the device got a query. */
    long asked(String query) {
        return commands.stream()
                .filter(entry ->
                        entry.type() == Journal.Type.QUERY && entry.what().startsWith(query))
                .count();
    }

    /** The versions that took over. */
    List<String> swaps() {
        return events.stream()
                .filter(event -> event.type().equals(Event.SWAPPED))
                .map(event -> event.text("version"))
                .toList();
    }

    /** Neither the person on the belt nor whoever reads the data has noticed anything. */
    void assertUndisturbed() throws Exception {
        assertThat(events)
                .as("the events of " + id)
                .extracting(Event::type)
                .doesNotContain(Event.DETACHED, Event.ATTACHED, Event.STATE, Event.ERROR, Event.END);
        assertThat(commands)
                .as("what " + id + " was told")
                .filteredOn(entry -> Set.of(
                                Journal.Type.STOP,
                                Journal.Type.LOAD,
                                Journal.Type.CONTROL_REQUEST,
                                Journal.Type.FAILSAFE_FIRED,
                                Journal.Type.VIOLATION)
                        .contains(entry.type()))
                // A resend crosses the reply whenever the build machine stalls. The virtual clock's tests judge that.
                .filteredOn(entry -> !entry.what().endsWith("not acknowledged"))
                .isEmpty();
        if (run != null) {
            assertThat(speed()).isCloseTo(WALK, within(0.001));
            assertThat(simulation.look(SimulatedMachine::failsafe)).isEqualTo(SimulatedMachine.Failsafe.ARMED);
            assertThat(run.progress().phase()).isEqualTo(Phase.RUNNING);
        }
    }

    /** Waits until a recording has the swap to a version, and rows of this device from before and after it. */
    void awaitRecorded(Path recording, String version) throws Exception {
        Path table = recording.resolve(id + ".csv");
        Pattern swap = Pattern.compile(
                "\"swapped\",\"device\":\"" + id + "\".*\"version\":\"" + Pattern.quote(version) + "\"");
        await(
                "the swap in " + recording,
                () -> swap.matcher(Files.readString(recording.resolve("events.jsonl")))
                        .find());
        String before = Files.readString(table);
        await("more rows in " + table, () -> Files.readString(table).length() > before.length());
        assertThat(Files.readString(table)).startsWith(before);
        assertThat(before.lines()).hasSizeGreaterThan(2);
    }
}
