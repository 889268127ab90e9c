package com.ergolink.testkit;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.ergolink.api.RefusedException;
import com.ergolink.api.driver.DeviceDriver;
import com.ergolink.api.sim.SimulatedMachine;
import com.ergolink.api.sim.Simulator;
import com.ergolink.sim.Catalogue;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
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
        HANDOVER("is swapped without a hole", LinkChecks::handover, false),
        FAILSAFE("arms the failsafe before a load, and feeds it", MachineChecks::failsafe, true),
        STOP("stops the machine, and confirms only that", MachineChecks::stop, true),
        STOP_KEY("sends no load after the stop key", MachineChecks::stopKey, true),
        BLIND_STOP("has a stop that works without it", MachineChecks::blindStop, true),
        LIMITS("keeps to the acceleration, and lets no operation pass the limits", MachineChecks::limits, true),
        PAUSE("reports a pause, and its end", MachineChecks::pause, true),
        HANDOVER_UNDER_LOAD("is swapped under load, unnoticed by the machine", MachineChecks::handover, true);

        private final String claim;
        private final Consumer<Conformance> test;
        private final boolean forMachines;

        Check(String claim, Consumer<Conformance> test, boolean forMachines) {
            this.claim = claim;
            this.test = test;
            this.forMachines = forMachines;
        }
    }

    private final Supplier<? extends DeviceDriver> drivers;
    private final Function<Instant, ? extends Simulator> devices;
    private final String options;
    private final Set<Check> waived;

    private Conformance(
            Supplier<? extends DeviceDriver> drivers,
            Function<Instant, ? extends Simulator> devices,
            String options,
            Set<Check> waived) {
        this.drivers = drivers;
        this.devices = devices;
        this.options = options;
        this.waived = waived;
    }

    /**
     * The checks for one driver and one device.
     *
     * @param drivers makes a new driver each time
     * @param devices makes a new simulator that is switched on at the given time, and behaves the same each time
     */
    public static Conformance of(
            Supplier<? extends DeviceDriver> drivers, Function<Instant, ? extends Simulator> devices) {
        return new Conformance(drivers, devices, "", Set.of());
    }

    /** As above, for one of Ergolink's own models, such as {@code daum-bike,cockpit=1.316}. */
    public static Conformance of(Supplier<? extends DeviceDriver> drivers, String model) {
        return of(drivers, start -> Catalogue.create(model, start));
    }

    /** With the port's options that the device needs, such as {@code kind=ladder}. */
    public Conformance withOptions(String portOptions) {
        return new Conformance(drivers, devices, portOptions, waived);
    }

    /** Leaves out what the protocol cannot give, such as {@link Check#INTEGRITY} where it has no checksum. */
    public Conformance without(Check... checks) {
        return new Conformance(drivers, devices, options, Set.of(checks));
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
        return Bench.of(devices.apply(Bench.START), driver).withOptions(options);
    }
}
