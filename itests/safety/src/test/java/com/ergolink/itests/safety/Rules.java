package com.ergolink.itests.safety;

import com.ergolink.api.Event;
import com.ergolink.api.StopCause;
import com.ergolink.api.StopOutcome;
import com.ergolink.api.Target;
import com.ergolink.api.sim.Journal;
import com.ergolink.api.sim.SimulatedMachine;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The nine safety rules, as they show in a trial's bytes and at its simulator. */
final class Rules {
    /** The longest try of any exchange, with a repeated reply. */
    private static final Duration ONE_TRY = Duration.ofMillis(400);

    private static final Duration FAILSAFE = Duration.ofSeconds(1);

    private final Trial trial;
    private final Journal journal;
    private final List<Write> writes;
    private final List<String> breaches;

    /** From the lab's own event, since a stalled subscriber hears of it late. */
    private final Instant ended;

    private Rules(Trial trial) {
        this.trial = trial;
        journal = trial.bench.journal();
        writes = trial.bench.log().sent().stream().map(Write::of).toList();
        breaches = new ArrayList<>(trial.breaches);
        ended = trial.bench.log().events(Event.STATE).stream()
                .filter(event -> event.details().containsKey("confirmed"))
                .map(Event::time)
                .findFirst()
                .orElse(trial.ended);
    }

    static List<String> breachedIn(Trial trial) {
        Rules rules = new Rules(trial);
        rules.lookingChangesNothing();
        if (trial.bench.simulator() instanceof SimulatedMachine) {
            rules.noLoadWithoutFailsafe();
            rules.oneControllerOnALease();
            rules.aStopIsFinal();
            rules.stopGoesFirst();
            rules.limitsHold();
            rules.warnFirst();
            rules.aPausePauses();
            rules.everyExitStops();
        }
        rules.demand(0, trial.bench.failures().isEmpty(), () -> "a driver failed: " + trial.bench.failures());
        return rules.breaches;
    }

    private void demand(int rule, boolean kept, Supplier<String> breach) {
        if (!kept) {
            breaches.add("rule " + rule + ": " + breach.get());
        }
    }

    private void forbid(int rule, String what, Stream<?> instances) {
        instances.findFirst().ifPresent(instance -> breaches.add("rule " + rule + ": " + what + ": " + instance));
    }

    private Stream<Write> after(Instant time) {
        return writes.stream().filter(write -> write.time().isAfter(time));
    }

    private Stream<Trial.Moment> moments(Incident... incidents) {
        return trial.moments.stream().filter(moment -> List.of(incidents).contains(moment.incident()));
    }

    private boolean grantsPermission() {
        return trial.model.startsWith("coscom4");
    }

    private void lookingChangesNothing() {
        forbid(
                1,
                "a change before control",
                journal
                        .entries(
                                Journal.Type.LOAD,
                                Journal.Type.STOP,
                                Journal.Type.SETTING,
                                Journal.Type.BEEP,
                                Journal.Type.FAILSAFE_SET,
                                Journal.Type.CONTROL_REQUEST)
                        .stream()
                        .filter(entry -> entry.at().isBefore(trial.controlAsked)));
        // A station whose frames are all spoiled while the port is listened to is beyond what listening can protect.
        if (trial.model.equals("symeo") && trial.faultRate < 0.1) {
            forbid(1, "a byte to a radar", writes.stream());
        }
    }

    private void noLoadWithoutFailsafe() {
        forbid(
                2,
                "a load without it",
                journal.entries(Journal.Type.VIOLATION).stream()
                        .filter(entry -> entry.what().contains("came without")));
        if (trial.hadSoundLink()) {
            Duration unfed = trial.bench.machine().longestUnfed();
            // A v4 that grants control after its port was closed stands, and its failsafe takes the grant back.
            boolean leftToIt = !trial.outcome.orElseThrow().confirmed()
                    || journal.count(Journal.Type.FEED) + journal.count(Journal.Type.LOAD) == 0;
            demand(2, leftToIt || unfed.toMillis() <= 400, () -> "unfed for " + unfed);
            demand(2, trial.outcome.orElseThrow().cause() != StopCause.FAILSAFE, () -> "starved on a sound link");
        }
    }

    private void oneControllerOnALease() {
        moments(Incident.LEASE_LAPSE)
                .forEach(moment -> forbid(
                        3,
                        "a load on a lapsed lease",
                        after(moment.time().plus(Trial.LIMITS.lease())).filter(Write::isLoad)));
    }

    private void aStopIsFinal() {
        Stream.concat(moments(Incident.STOP_REQUEST, Incident.UNPLUG).map(Trial.Moment::time), Stream.of(ended))
                .forEach(time -> forbid(
                        4,
                        "after the stop at " + time,
                        after(time).filter(write -> write.isLoad() || write.sort() == Write.Sort.CONTROL_REQUEST)));
        journal.entries(Journal.Type.FAILSAFE_FIRED).stream()
                .filter(entry -> !grantsPermission())
                .forEach(entry -> forbid(
                        4, "a load after the failsafe fired", after(entry.at()).filter(Write::isLoad)));
        moments(Incident.STOP_KEY, Incident.EMERGENCY)
                .filter(moment -> moment.loaded() && !wasToldToRest(moment.time()))
                .forEach(moment ->
                        forbid(4, "a load after " + moment, loadsThatCouldHaveKnown(moment.time(), Instant.MAX)));
    }

    /** A press while a planned rest is on its way looks like that rest, and a fresh word starts the belt anew. */
    private boolean wasToldToRest(Instant press) {
        return writes.stream()
                .filter(write -> write.time().isBefore(press.plus(ONE_TRY))
                        && (write.sort() == Write.Sort.LOAD || write.text().matches(".*(S020.00|\\*I0:0\\*).*")))
                .reduce((earlier, later) -> later)
                .filter(write -> write.sort() == Write.Sort.HALT && ended.isAfter(press.plusSeconds(4)))
                .isPresent();
    }

    /**
     * The first load after something was done at the machine, unless that was within the last exchange ahead of it. A v4
     * tells by an event, which a bad line may lose; it then refuses the load itself.
     */
    private Stream<Write> loadsThatCouldHaveKnown(Instant time, Instant until) {
        if (grantsPermission() && !trial.hadSoundLink()) {
            return Stream.empty();
        }
        Instant told = grantsPermission() ? time.plusMillis(100) : time;
        List<Write> requests = after(told)
                .filter(write -> write.isRequest() && write.time().isBefore(until))
                .toList();
        boolean overwritten = !grantsPermission() && (trial.faultRate > 0 ? wasUnderWay(time) : arrivedSoonAfter(time));
        return overwritten || (!requests.isEmpty() && requests.get(0).isLoad() && !grantsPermission())
                ? Stream.empty()
                : requests.stream().filter(Write::isLoad);
    }

    private boolean arrivedSoonAfter(Instant time) {
        return sentAndArrived(time, Duration.ofMillis(40));
    }

    private boolean wasUnderWay(Instant time) {
        return sentAndArrived(time, ONE_TRY);
    }

    /** Whether a load was on the wire at a time, so that it undid what was done then. */
    private boolean sentAndArrived(Instant time, Duration travel) {
        return after(time.minus(travel))
                        .anyMatch(write -> write.isLoad() && !write.time().isAfter(time))
                && journal.entries(Journal.Type.LOAD).stream()
                        .anyMatch(entry ->
                                !entry.at().isBefore(time) && entry.at().isBefore(time.plus(travel)));
    }

    private void stopGoesFirst() {
        StopOutcome outcome = trial.outcome.orElseThrow();
        if (trial.hadSoundLink() && outcome.cause() == StopCause.REQUESTED) {
            Instant asked =
                    moments(Incident.STOP_REQUEST).findFirst().orElseThrow().time();
            Optional<Write> next =
                    after(asked.minusNanos(1)).filter(Write::isRequest).findFirst();
            demand(
                    5,
                    next.filter(write -> write.sort() == Write.Sort.HALT
                                    && write.time().isBefore(asked.plus(ONE_TRY)))
                            .isPresent(),
                    () -> "after the request came " + next);
        }
        boolean cutOff = trial.bench.log().events(Event.DETACHED).stream()
                .anyMatch(event -> event.time().equals(ended));
        // A v4 that is paused, or has granted nothing, refuses the stop and is left to its user.
        if (!outcome.confirmed() && (cutOff || !grantsPermission())) {
            forbid(
                    5,
                    "traffic in the silence after an unconfirmed stop",
                    after(ended.plusMillis(100))
                            .filter(write ->
                                    write.time().isBefore(ended.plus(FAILSAFE).plusMillis(100))));
        }
    }

    private void limitsHold() {
        forbid(
                6,
                "beyond the limit",
                writes.stream()
                        .filter(write -> write.sort() == Write.Sort.LOAD
                                && write.value()
                                        > Trial.LIMITS.range(trial.target).max()));
        forbid(
                6,
                "a sign or no number",
                writes.stream().filter(write -> write.text().matches(".*(-\\d|NaN|Inf).*")));
        forbid(
                6,
                "too steep",
                journal.entries(Journal.Type.LOAD).stream()
                        .filter(entry -> entry.load().get(Target.GRADE).orElse(0)
                                > Trial.LIMITS.range(Target.GRADE).max()));
    }

    private void warnFirst() {
        List<Instant> warnings = trial.bench.log().events(Event.WARNING).stream()
                .map(Event::time)
                .toList();
        boolean blind = trial.target == Target.SPEED && !grantsPermission();
        double small = trial.target == Target.SPEED ? 0.52 : 51;
        double before = 0;
        Instant lastRest = Instant.MIN;
        for (Write write : writes) {
            if (write.sort() == Write.Sort.LOAD) {
                Instant latest = write.time().minusMillis(1990);
                Instant rest = lastRest;
                demand(
                        7,
                        write.value() - before <= small || warnings.stream().anyMatch(time -> time.isBefore(latest)),
                        () -> "no warning of " + write);
                demand(
                        7,
                        !blind
                                || before > 0
                                || trial.words.stream()
                                        .anyMatch(word -> word.isAfter(rest) && word.isBefore(write.time())),
                        () -> "no word for " + write);
                before = write.value();
            } else if (write.text().matches(".*(S020.00|\\*A2s4\\*I0:0\\*).*") && before > 0) {
                before = 0;
                lastRest = write.time();
            }
        }
    }

    private void aPausePauses() {
        for (Journal.Entry pause : journal.entries(Journal.Type.PAUSE)) {
            Instant over = journal.entries(Journal.Type.RESUME).stream()
                    .map(Journal.Entry::at)
                    .filter(pause.at()::isBefore)
                    .findFirst()
                    .orElse(Instant.MAX);
            // Where only asking reveals it, the question for the stop key comes after that for a pause.
            boolean afterTheQuestion = !grantsPermission()
                    && after(pause.at())
                            .filter(write -> write.isLoad() || write.text().startsWith("<SOH>S00"))
                            .findFirst()
                            .filter(write -> write.isLoad()
                                    && write.time().isBefore(pause.at().plus(ONE_TRY)))
                            .isPresent();
            forbid(
                    8,
                    "a load in a pause",
                    afterTheQuestion ? Stream.empty() : loadsThatCouldHaveKnown(pause.at(), over));
        }
        boolean onlyPaused = trial.hadSoundLink()
                && moments(Incident.PAUSE).count() == 1
                && moments(Incident.STOP_KEY, Incident.EMERGENCY, Incident.LEASE_LAPSE, Incident.SHUTDOWN)
                        .findAny()
                        .isEmpty();
        demand(
                8,
                !onlyPaused || trial.outcome.orElseThrow().cause() == StopCause.REQUESTED,
                () -> "a pause ended the test");
    }

    private void everyExitStops() {
        moments(Incident.SHUTDOWN, Incident.DRIVER_REMOVED)
                .filter(moment -> moments(Incident.SWAP).findAny().isEmpty())
                .forEach(moment -> forbid(
                        9,
                        "a load after " + moment,
                        after(moment.time().plus(FAILSAFE)).filter(Write::isLoad)));
        demand(9, trial.aim() == 0, () -> "the machine still aims at " + trial.aim());
    }
}
