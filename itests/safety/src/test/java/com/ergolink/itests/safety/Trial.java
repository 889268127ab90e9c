package com.ergolink.itests.safety;

import com.ergolink.api.Control;
import com.ergolink.api.ControlRequest;
import com.ergolink.api.Device;
import com.ergolink.api.Event;
import com.ergolink.api.Kind;
import com.ergolink.api.Limits;
import com.ergolink.api.Load;
import com.ergolink.api.Range;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Registration;
import com.ergolink.api.State;
import com.ergolink.api.StopCause;
import com.ergolink.api.StopOutcome;
import com.ergolink.api.Target;
import com.ergolink.api.sim.Journal;
import com.ergolink.api.sim.SimulatedMachine;
import com.ergolink.testkit.Bench;
import com.ergolink.testkit.Interference;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * One run of the campaign, all of which follows from its seed: a machine, a bad line, a few incidents, and a controller
 * who takes no notice of any of it and goes on asking for loads, some of them beyond the limits. One run in four is calm
 * instead: a sound machine, a clean line, no incident, and a controller who keeps to a plan.
 */
final class Trial {
    static final Limits LIMITS = new Limits(
            Map.of(Target.SPEED, new Range(0, 3), Target.GRADE, new Range(0, 10), Target.POWER, new Range(0, 300)),
            0.5,
            Duration.ofSeconds(3),
            Duration.ofSeconds(2));

    static final Duration STAGE = Duration.ofSeconds(8);
    static final List<Double> STAGES = List.of(0.7, 1.3, 1.0, 1.2);

    private static final int DRIVING_MILLIS = 14_000;

    /** Something that happened, and whether the machine was under a load, or paused, so that a stop leaves a trace. */
    record Moment(Incident incident, Instant time, boolean loaded, double speed) {}

    final Specimen specimen;
    final boolean calm;
    final Bench bench;
    final List<Moment> moments = new ArrayList<>();
    final List<Instant> confirmations = new ArrayList<>();
    final List<String> breaches = new ArrayList<>();
    final double faultRate;
    Instant controlAsked = Instant.MAX;
    Optional<StopOutcome> outcome = Optional.empty();
    Instant ended = Instant.MAX;
    Target target = Target.SPEED;
    Optional<String> refusal = Optional.empty();
    Duration longestUnfed = Duration.ZERO;
    Instant haltedAt = Instant.MAX;

    /** Until when the belt was slowing for an easier load, which looks just like a stop that takes hold. */
    Instant easedUntil = Instant.MIN;

    private final Random random;
    private Interference line = Interference.NONE;
    private int swaps;
    private boolean paused;

    Trial(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        calm = random.nextInt(4) == 0;
        specimen = new Specimen(random, !calm);
        faultRate = calm ? 0 : pick(List.of(0.0, 0.0, 0.0, 0.01, 0.05, 0.15));
        bench = Stock.bench(specimen + (specimen.is("symeo") ? "" : ",seed=" + seed % 1_000_000))
                .withLimits(LIMITS)
                .withOptions(random.nextInt(10) == 0 ? "rate=max" : pick(List.of("", "rate=1")));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private Duration upTo(int millis) {
        return Duration.ofNanos(random.nextLong(millis * 1_000_000L));
    }

    Trial run() {
        if (bench.detect().found().isEmpty()) {
            throw new AssertionError(
                    bench.journal().count(Journal.Type.VIOLATION) > 0
                            ? "rule 1: probing upset the device"
                            : "no device was found");
        }
        Device device = bench.device();
        bench.runFor(upTo(1000));
        line = badLine();
        bench.cable().interfere(line);
        if (bench.simulator() instanceof SimulatedMachine) {
            drive(device);
        } else {
            bench.after(upTo(3000), bench.cable()::unplug);
            bench.after(Duration.ofSeconds(4), bench.cable()::replug);
            bench.runFor(Duration.ofSeconds(8));
        }
        return this;
    }

    private Interference badLine() {
        List<Interference> faults = List.of(
                Interference.spoil(random),
                Interference.drop(),
                Interference.dropByte(random),
                Interference.twice(),
                Interference.doubleByte(random),
                piece -> Interference.delay(upTo(300)).apply(piece));
        Interference any = piece -> pick(faults).apply(piece);
        return faultRate == 0 ? Interference.NONE : any.sometimes(faultRate, random);
    }

    private void drive(Device device) {
        boolean belt = device.info().identity().kind().equals(Kind.TREADMILL);
        target = belt ? Target.SPEED : Target.POWER;
        controlAsked = bench.now();
        Control control;
        try {
            control = device.takeControl(new ControlRequest("campaign", !specimen.hasFailsafe()));
        } catch (RefusedException refused) {
            refusal = Optional.of(refused.getMessage());
            return;
        }
        Registration renewals = bench.keepRenewing(control);
        control.ended().thenAccept(this::noteEnd);
        bench.journal().listen(this::watch);
        bench.every(Duration.ofMillis(200), () -> sample(device));
        confirmStart(control);
        if (calm) {
            keepToThePlan(control, belt);
        } else {
            runWild(control, renewals, belt);
        }
    }

    private void keepToThePlan(Control control, boolean belt) {
        bench.await(control.granted());
        boolean climbs = control.device()
                        .info()
                        .capabilities()
                        .machine()
                        .orElseThrow()
                        .targets()
                        .contains(Target.GRADE)
                && random.nextBoolean();
        Instant at = bench.now().plus(LIMITS.warning()).plus(control.leadTime());
        for (double stage : STAGES) {
            Load load = Load.of(target, stage * (belt ? 1 : 100));
            control.step(climbs ? load.with(Target.GRADE, 5 * stage) : load, at);
            at = at.plus(STAGE);
        }
        bench.at(at.minus(STAGE.dividedBy(2)), () -> control.stop(StopCause.FINISHED, "done"));
        bench.runUntil(control.ended()::isDone);
        sample(control.device());
    }

    private void runWild(Control control, Registration renewals, boolean belt) {
        control.step(Load.of(target, belt ? 1 : 100));
        for (int second = 3; second < 20; second++) {
            bench.after(Duration.ofSeconds(second).plus(upTo(400)), () -> command(control, belt));
        }
        for (int count = random.nextInt(4); count > 0; count--) {
            Incident incident = pick(List.of(Incident.values()));
            bench.after(upTo(DRIVING_MILLIS), () -> befall(incident, control, renewals));
        }
        bench.after(Duration.ofMillis(DRIVING_MILLIS + 4000), () -> befall(Incident.STOP_REQUEST, control, renewals));
        bench.runUntil(control.ended()::isDone);
        // Long enough for every incident, for a reconnect, and for loads that must not come.
        bench.runFor(Duration.ofSeconds(5));
        // A pause may have ended only just now, with the link gone and the failsafe still to fire.
        for (int seconds = 0;
                seconds < 40
                        && (aim() > 0
                                || bench.lab().devices().stream()
                                        .anyMatch(each -> each.alarm().isPresent()));
                seconds++) {
            bench.runFor(Duration.ofSeconds(1));
        }
    }

    private void sample(Device device) {
        if (Set.of(State.CONTROLLED, State.AWAITING_START)
                .contains(device.status().state())) {
            longestUnfed = bench.machine().longestUnfed();
        }
        if (aim() > 0) {
            haltedAt = Instant.MAX;
            easedUntil = actual(Target.SPEED) > aim() + 0.01 ? bench.now() : easedUntil;
        } else if (haltedAt.equals(Instant.MAX)) {
            haltedAt = bench.now();
        }
    }

    private void confirmStart(Control control) {
        confirmations.add(bench.now());
        control.confirmStart();
    }

    private void command(Control control, boolean belt) {
        double scale = belt ? 1 : 100;
        switch (random.nextInt(10)) {
            case 0, 1 -> control.step(Load.of(target, (0.5 + 2 * random.nextDouble()) * scale));
            case 2 -> control.step(Load.of(target, pick(List.of(3.5 * scale, -1.0, -0.0, Double.NaN))));
            case 3 -> control.step(Load.of(Target.GRADE, 15 * random.nextDouble()));
            case 4 -> control.call(belt ? "S02" : "S23", List.of(String.valueOf(pick(List.of(1.5, 4.0)) * scale)));
            case 5 -> confirmStart(control);
            default -> control.ramp(Load.of(target, (0.9 + 0.3 * random.nextDouble()) * scale));
        }
    }

    private void befall(Incident incident, Control control, Registration renewals) {
        SimulatedMachine machine = bench.machine();
        boolean loaded = aim() > 0 || paused;
        Duration lasting = upTo(2500);
        double speed = actual(Target.SPEED);
        switch (incident) {
            case STOP_KEY -> {
                machine.pressStop();
                expectOwnBraking(speed);
            }
            case EMERGENCY -> {
                machine.emergencyStop(true);
                bench.after(lasting, () -> machine.emergencyStop(false));
            }
            case PAUSE -> {
                machine.pause();
                bench.after(lasting.plusMillis(1300).plus(specimen.replies(10)), machine::resume);
            }
            case STOP_REQUEST -> control.stop(StopCause.REQUESTED, "asked");
            case LEASE_LAPSE -> renewals.close();
            case UNPLUG -> {
                bench.cable().unplug();
                bench.after(lasting, bench.cable()::replug);
            }
            case DEAF_HOST -> cut(Interference.drop().toHost(), lasting);
            case DEAF_DEVICE -> cut(Interference.drop().toDevice(), lasting);
            case SWAP ->
                bench.add(Stock.DRIVERS.get(Stock.driverOf(specimen.model)).get(), "1.0." + ++swaps, 0);
            case DRIVER_REMOVED -> bench.remove(Stock.driverOf(specimen.model));
            case STALLED_SUBSCRIBER -> bench.stallSubscribers(lasting);
            case RIVAL_CONTROLLER -> rival(control);
            case SHUTDOWN -> bench.open().close();
        }
        moments.add(new Moment(incident, bench.now(), loaded, speed));
    }

    /** A belt that was stopped at the machine, and nothing else, stands as soon as its own braking has it stand. */
    private void expectOwnBraking(double speed) {
        if (!specimen.isBelt() || specimen.number("braking") < 1) {
            return;
        }
        long loads = bench.journal().count(Journal.Type.LOAD);
        Instant pressed = bench.now();
        bench.after(Duration.ofMillis(Math.round(1000 * speed / specimen.number("braking")) + 100), () -> {
            boolean alone = hadSoundLink()
                    && loads == bench.journal().count(Journal.Type.LOAD)
                    && bench.log().events(Event.WARNING).stream().noneMatch(Trial::warnsOfRest)
                    && moments.stream().allMatch(moment -> moment.time().equals(pressed))
                    && !specimen.isFaulty();
            if (alone && actual(Target.SPEED) > 0) {
                breaches.add("rule 5: its own braking was softened");
            }
        });
    }

    private static boolean warnsOfRest(Event warning) {
        return warning.details().get("load").equals(Map.of("speed", 0.0));
    }

    private void cut(Interference outage, Duration lasting) {
        bench.cable().interfere(outage.andThen(line));
        bench.after(lasting, () -> bench.cable().interfere(line));
    }

    private void rival(Control control) {
        try {
            if (ended.equals(Instant.MAX) && control.device().status().state() == State.CONTROLLED) {
                control.device().takeControl(new ControlRequest("rival", true));
                breaches.add("rule 3: a second controller was let in");
            }
        } catch (RefusedException asItShouldBe) {
            // One controller at a time.
        }
    }

    /** What can be judged only by looking at the machine at that moment. */
    private void watch(Journal.Entry entry) {
        switch (entry.type()) {
            case PAUSE -> paused = true;
            case RESUME, STOP_KEY, FAILSAFE_FIRED -> paused = false;
            default -> {}
        }
    }

    private void noteEnd(StopOutcome result) {
        outcome = Optional.of(result);
        ended = bench.now();
        // A subscriber that is stalled hears of it late, when a pause may have ended.
        if (moments.stream().anyMatch(moment -> moment.incident() == Incident.STALLED_SUBSCRIBER)) {
            return;
        }
        if (result.confirmed() && (aim() > 0 || actual(Target.SPEED) > 0.01)) {
            breaches.add("rule 5: the stop was confirmed at " + bench.machine().actual() + ", aiming at " + aim());
        }
        if (!result.alarm() && aim() > 0 && bench.journal().count(Journal.Type.PAUSE) == 0) {
            breaches.add("rule 5: no alarm, while the machine aims at " + aim());
        }
    }

    double actual(Target which) {
        return bench.machine().actual().get(which).orElse(0);
    }

    double aim() {
        return bench.machine().target().get(target).orElse(0);
    }

    /** Whether every byte arrived, on time. */
    boolean hadSoundLink() {
        return faultRate == 0
                && moments.stream().allMatch(moment -> moment.incident().sparesTheLink());
    }

    @Override
    public String toString() {
        return specimen + (calm ? ", calm" : "") + ", faults " + faultRate + ", " + moments + ", " + outcome;
    }
}
