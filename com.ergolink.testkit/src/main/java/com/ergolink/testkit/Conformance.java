package com.ergolink.testkit;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.ergolink.api.RefusedException;
import com.ergolink.api.driver.DeviceDriver;
import com.ergolink.api.sim.SimulatedMachine;
import com.ergolink.api.sim.Simulator;
import com.ergolink.sim.Catalogue;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;

/**
 * The checks that every driver passes. Each runs it in the real transport and the real lab, against a simulator, on a
 * {@link Bench}. Those for machines run if the simulator is a {@link SimulatedMachine}.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicTest> conforms() {
 *     return Conformance.of(AcmeDriver::new, AcmeSimulator::new).tests();
 * }
 * }</pre>
 */
public final class Conformance {
    /** One thing that is checked. */
    public enum Check {
        DETECTION("finds its device, and passes on readings", LinkChecks::detection, false),
        HARMLESS("changes nothing by probing and monitoring", LinkChecks::harmless, false),
        NO_FALSE_MATCH("neither claims nor changes other devices", LinkChecks::noFalseMatch, false),
        CHUNKING("reads bytes however they are cut", LinkChecks::chunking, false),
        GARBAGE("reads on after noise and cut frames", LinkChecks::garbage, false),
        INTEGRITY("makes no value of a spoiled frame", LinkChecks::integrity, false),
        LOST_LINK("comes back after a lost link", LinkChecks::lostLink, false),
        HANDOVER("is swapped without a gap in the data", LinkChecks::handover, false),
        FAILSAFE("arms the failsafe before a load and keeps it alive, if there is one", MachineChecks::failsafe, true),
        STOP("stops the machine, and confirms only that", StopChecks::stop, true),
        STOP_KEY("sends no load after the stop key", StopChecks::stopKey, true),
        BLIND_STOP("has a stop that works without it", StopChecks::blindStop, true),
        LIMITS("keeps to the acceleration, and declares the load of each operation", LimitChecks::limits, true),
        PAUSE("reports a pause, and its end", MachineChecks::pause, true),
        HANDOVER_UNDER_LOAD("is swapped under load, unnoticed by the machine", MachineChecks::handover, true),
        READINGS("gives true readings, in their channels' units", ValueChecks::readings, false),
        LOADS("sets and reads each target in its unit", ValueChecks::loads, true),
        SLOW_REPLIES("finds and reads a device that is slow to answer", LinkChecks::slowReplies, false),
        SLOW_REPLIES_UNDER_LOAD("drives and stops a machine that is slow to answer", MachineChecks::slowReplies, true);

        private final String claim;
        private final Consumer<Conformance> test;
        private final boolean forMachines;

        Check(String claim, Consumer<Conformance> test, boolean forMachines) {
            this.claim = claim;
            this.test = test;
            this.forMachines = forMachines;
        }
    }

    /** Up to the last of these, every device is to work with no setting. */
    private static final List<Duration> SLOW_REPLY_TIMES = List.of(Duration.ofMillis(80), Duration.ofMillis(250));

    private final Supplier<? extends DeviceDriver> drivers;
    private final Function<Instant, ? extends Simulator> devices;
    private final String options;
    private final Set<Check> waived;
    private final Duration replyTime;

    private Conformance(
            Supplier<? extends DeviceDriver> drivers,
            Function<Instant, ? extends Simulator> devices,
            String options,
            Set<Check> waived,
            Duration replyTime) {
        this.drivers = drivers;
        this.devices = devices;
        this.options = options;
        this.waived = waived;
        this.replyTime = replyTime;
    }

    /**
     * The checks for one driver and one device.
     *
     * @param drivers makes a new driver each time
     * @param devices makes a new simulator that is switched on at the given time, and behaves the same each time
     */
    public static Conformance of(
            Supplier<? extends DeviceDriver> drivers, Function<Instant, ? extends Simulator> devices) {
        return new Conformance(drivers, devices, "", Set.of(), Duration.ZERO);
    }

    /** As above, for one of Ergolink's own models, such as {@code daum-bike,cockpit=1.316}. */
    public static Conformance of(Supplier<? extends DeviceDriver> drivers, String model) {
        return of(drivers, start -> Catalogue.create(model, start));
    }

    /** With the port's options that the device needs, such as {@code kind=ladder}. */
    public Conformance withOptions(String portOptions) {
        return new Conformance(drivers, devices, portOptions, waived, replyTime);
    }

    /** Runs every check with a cable that holds back all that the device sends for so long, as a slow device would. */
    public Conformance withReplyTime(Duration time) {
        return new Conformance(drivers, devices, options, waived, time);
    }

    /** Leaves out what the protocol cannot give, such as {@link Check#INTEGRITY} where it has no checksum. */
    public Conformance without(Check... checks) {
        Set<Check> all = Stream.concat(waived.stream(), Stream.of(checks)).collect(Collectors.toSet());
        return new Conformance(drivers, devices, options, all, replyTime);
    }

    public Stream<DynamicTest> tests() {
        boolean machine = devices.apply(Bench.START) instanceof SimulatedMachine;
        return Stream.of(Check.values())
                .filter(check -> !waived.contains(check) && (machine || !check.forMachines))
                .map(check -> dynamicTest(check.claim, () -> run(check)));
    }

    /** The tests under a name, for a factory that checks several devices. */
    public DynamicContainer named(String device) {
        return DynamicContainer.dynamicContainer(device, tests());
    }

    /** Runs one check, and throws {@link AssertionError} if it fails. */
    public void run(Check check) {
        try {
            check.test.accept(this);
        } catch (CompletionException | RefusedException failure) {
            throw new AssertionError("a command failed: " + failure.getMessage(), failure);
        }
    }

    DeviceDriver driver() {
        return drivers.get();
    }

    Bench bench() {
        return bench(driver());
    }

    Bench bench(DeviceDriver driver) {
        Bench bench = Bench.of(devices.apply(Bench.START), driver).withOptions(options);
        bench.cable().delayReplies(replyTime);
        return bench;
    }

    Duration replyTime() {
        return replyTime;
    }

    boolean isSlow() {
        return !replyTime.isZero();
    }

    void withEachSlowReply(Consumer<Conformance> check) {
        for (Duration time : SLOW_REPLY_TIMES) {
            try {
                check.accept(withReplyTime(time));
            } catch (AssertionError | CompletionException | RefusedException failure) {
                throw new AssertionError(
                        "with replies after " + time.toMillis() + " ms: " + failure.getMessage(), failure);
            }
        }
    }
}
