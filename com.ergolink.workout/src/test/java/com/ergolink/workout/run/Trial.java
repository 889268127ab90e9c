package com.ergolink.workout.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ergolink.api.Capabilities;
import com.ergolink.api.Channel;
import com.ergolink.api.ControlRequest;
import com.ergolink.api.Device;
import com.ergolink.api.DeviceInfo;
import com.ergolink.api.Event;
import com.ergolink.api.Identity;
import com.ergolink.api.Kind;
import com.ergolink.api.Lab;
import com.ergolink.api.Mirror;
import com.ergolink.api.Registration;
import com.ergolink.api.Sample;
import com.ergolink.api.Subscriber;
import com.ergolink.api.Target;
import com.ergolink.api.driver.DeviceDriver;
import com.ergolink.api.sim.Journal;
import com.ergolink.api.workout.Phase;
import com.ergolink.api.workout.ReadOptions;
import com.ergolink.api.workout.Run;
import com.ergolink.api.workout.RunPlan;
import com.ergolink.api.workout.RunResult;
import com.ergolink.api.workout.Workout;
import com.ergolink.coscom2.Coscom2Driver;
import com.ergolink.coscom3.Coscom3Driver;
import com.ergolink.coscom4.Coscom4Driver;
import com.ergolink.daum.DaumDriver;
import com.ergolink.record.FolderRecordings;
import com.ergolink.sim.Catalogue;
import com.ergolink.testkit.Bench;
import com.ergolink.workout.WorkoutLibrary;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A test on the bench: the real runner, recorder, lab and driver, and a simulated machine. */
final class Trial {
    final Bench bench;
    final Device device;
    final Lab lab;
    final FolderRecordings recordings;
    final WorkoutRunner runner;
    final Path folder;
    private final List<Journal.Entry> loads = new ArrayList<>();
    private final List<Subscriber> runnersSubscribers = new ArrayList<>();
    boolean attended = true;
    boolean ticking = true;
    Run run;

    Trial(String model, Path scratch) {
        bench = Bench.of(Catalogue.create(model, Bench.START), driver(model));
        device = bench.attach();
        bench.runFor(Duration.ofSeconds(5));
        bench.journal().listen(entry -> {
            if (entry.type() == Journal.Type.LOAD) {
                loads.add(entry);
            }
        });
        folder = scratch.resolve("recording");
        lab = withLocalMirrors(bench.lab());
        recordings = new FolderRecordings(bench.lab(), bench.clock(), "0.1.0", scratch.resolve("journal"));
        runner = new WorkoutRunner(lab, bench.clock(), recordings, this::tickOnBench);
    }

    private static DeviceDriver driver(String model) {
        return switch (model.substring(0, model.indexOf('-'))) {
            case "coscom2" -> new Coscom2Driver();
            case "coscom3" -> new Coscom3Driver();
            case "daum" -> new DaumDriver();
            default -> new Coscom4Driver();
        };
    }

    /** The bench has one port. Mirrors stand in for further devices, and only those called "far…" stay mirrored. */
    private Lab withLocalMirrors(Lab lab) {
        UnaryOperator<Device> local =
                device -> device.mirrored() && !device.id().startsWith("far")
                        ? proxy(
                                Device.class,
                                (self, method, args) ->
                                        method.getName().equals("mirrored") ? false : method.invoke(device, args))
                        : device;
        return proxy(Lab.class, (self, method, args) -> switch (method.getName()) {
            case "devices" -> lab.devices().stream().map(local).toList();
            case "device" -> lab.device((String) args[0]).map(local);
            case "subscribe" -> {
                runnersSubscribers.add((Subscriber) args[0]);
                yield method.invoke(lab, args);
            }
            default -> method.invoke(lab, args);
        });
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    /** A sensor that reports this pulse each second, until the result is closed. */
    Registration strap(String id, double beats) {
        return add(
                id,
                Identity.of(new Kind("strap"), "1"),
                Capabilities.sensor(Channel.HEART_RATE),
                Map.of("heart_rate", beats));
    }

    /** Another machine, with someone on it. */
    Registration neighbour(String id, double beats) {
        return add(id, device.info().identity(), device.info().capabilities(), Map.of("heart_rate", beats));
    }

    Registration add(String id, Identity identity, Capabilities capabilities, Map<String, Double> values) {
        Mirror mirror = bench.lab()
                .mirror(new DeviceInfo(
                        id, "test://" + id, OptionalInt.empty(), device.info().driver(), identity, capabilities));
        return bench.every(
                Duration.ofSeconds(1), () -> mirror.publish(new Sample(id, bench.now(), values, Optional.empty())));
    }

    void dipOdometer() {
        Sample zero = new Sample(device.id(), bench.now(), Map.of("distance", 0.0), Optional.empty());
        runnersSubscribers.forEach(subscriber -> subscriber.accept(zero));
    }

    RunPlan manual() {
        return plan(Workout.MANUAL);
    }

    void tickOnBench(BooleanSupplier tick) {
        bench.after(Ticker.INTERVAL, () -> {
            if (!ticking || tick.getAsBoolean()) {
                tickOnBench(tick);
            }
        });
    }

    /** The plan for a built-in test, a recipe, or a table whose lines are separated by {@code " / "}. */
    RunPlan plan(String workout) {
        WorkoutLibrary library = new WorkoutLibrary();
        Workout read = workout.contains(" / ")
                ? library.read("test.csv", workout.replace(" / ", "\n").getBytes(UTF_8), ReadOptions.NONE)
                : library.named(workout);
        return plan(read);
    }

    RunPlan plan(Workout workout) {
        return RunPlan.of(workout, device, folder, ControlRequest.by("test"));
    }

    Run start(String workout) throws IOException {
        return start(plan(workout));
    }

    /** Starts as {@code --yes} does, and runs the bench until the first stage has begun. */
    Run start(RunPlan plan) throws IOException {
        begin(plan);
        until(Phase.RUNNING);
        return run;
    }

    /** Starts as {@code --yes} does, and lets no time pass. */
    Run begin(RunPlan plan) throws IOException {
        run = runner.start(plan);
        run.confirmStart();
        bench.every(Duration.ofMillis(250), () -> {
            if (attended) {
                run.renew();
            }
        });
        return run;
    }

    void pass(double seconds) {
        bench.runFor(Seconds.duration(seconds));
    }

    void until(Phase phase) {
        bench.runUntil(() -> run.progress().phase() == phase);
    }

    void untilStage(int stage) {
        bench.runUntil(() -> run.progress().stage() == stage, Duration.ofHours(1));
    }

    RunResult finish() {
        CompletableFuture<RunResult> result = run.result();
        bench.runUntil(result::isDone, Duration.ofHours(1));
        return result.join();
    }

    /** What the simulated machine aims at. */
    double target(Target target) {
        return bench.machine().target().get(target).orElseThrow();
    }

    /** The commands for a target that reached the machine. */
    List<Journal.Entry> commands(Target target) {
        return loads.stream()
                .filter(entry -> entry.load().get(target).isPresent())
                .toList();
    }

    List<Double> sent(Target target) {
        return commands(target).stream()
                .map(entry -> entry.load().get(target).orElseThrow())
                .toList();
    }

    /** Read back from the recording. */
    List<Event> recorded(String type) throws IOException {
        List<Event> events = new ArrayList<>();
        recordings.open(folder).read(message -> {
            if (message instanceof Event event && event.type().equals(type)) {
                events.add(event);
            }
        });
        return events;
    }

    /** In seconds on the lab's clock, the last up to the stop. */
    List<Double> stageLengths() throws IOException {
        List<Event> marks = new ArrayList<>(recorded(Event.STEP));
        recorded(Event.STATE).stream()
                .filter(event -> event.text("state").equals("stopping"))
                .forEach(marks::add);
        return IntStream.range(1, marks.size())
                .mapToObj(i ->
                        Seconds.between(marks.get(i - 1).time(), marks.get(i).time()))
                .toList();
    }
}
