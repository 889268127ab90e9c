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
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The nine safety rules, as they show in a trial's bytes and at its simulator; and that no test fails for no reason. */
final class Rules {
    private static final Duration FAILSAFE = Duration.ofSeconds(1);

    private static final Pattern NO_NUMBER = Pattern.compile("-\\d|NaN|Inf");

    private final Trial trial;
    private final Specimen specimen;

    /** The longest try of any exchange, with a repeated reply. */
    private final Duration oneTry;

    private final Journal journal;
    private final List<Write> writes;
    private final List<String> breaches;

    /** From the lab's own event, since a stalled subscriber hears of it late. */
    private final Instant ended;

    private final Instant stopping;
    private final List<Write> deckHalts;

    private Rules(Trial trial) {
        this.trial = trial;
        journal = trial.bench.journal();
        specimen = trial.specimen;
        oneTry = Duration.ofMillis(400).plus(specimen.replies(trial.faultRate > 0 ? 2 : 0.5));
        stopping = trial.bench.log().events(Event.STATE).stream()
                .filter(event -> event.text("state").startsWith("stop"))
                .map(Event::time)
                .findFirst()
                .orElse(Instant.MAX);
        List<Write> all = trial.bench.log().sent().stream().map(Write::of).toList();
        Instant stopSent = all.stream()
                .filter(write ->
                        write.text().startsWith("<SOH>S020.00") && !write.time().isBefore(stopping))
                .map(Write::time)
                .findFirst()
                .orElse(Instant.MAX);
        deckHalts = all.stream()
                .filter(write -> write.isGrade() && write.time().isAfter(stopSent))
                .toList();
        writes = all.stream().filter(write -> !deckHalts.contains(write)).toList();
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
        if (trial.refusal.isPresent() || trial.specimen.number("reply") > 320) {
            rules.onlyTheSlowAreRefused();
        } else if (trial.bench.simulator() instanceof SimulatedMachine) {
            rules.aStopIsPursued();
            rules.noAlarmIsFalse();
            rules.noTestFailsForNoReason();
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

    private void onlyTheSlowAreRefused() {
        demand(2, trial.refusal.isPresent() == specimen.number("reply") > 320, () -> "refused: " + trial.refusal);
    }

    private void noTestFailsForNoReason() {
        StopOutcome outcome = trial.outcome.orElseThrow();
        boolean undisturbed = trial.hadSoundLink()
                && !specimen.isFaulty()
                && moments(
                                Incident.STOP_KEY,
                                Incident.EMERGENCY,
                                Incident.PAUSE,
                                Incident.LEASE_LAPSE,
                                Incident.SHUTDOWN)
                        .findAny()
                        .isEmpty();
        if (undisturbed
                && !(outcome.confirmed()
                        && Set.of(StopCause.FINISHED, StopCause.REQUESTED).contains(outcome.cause()))) {
            breaches.add("completion: it ended with " + outcome.describe());
        }
        if (!trial.calm) {
            return;
        }
        List<Write> loads =
                writes.stream().filter(write -> write.sort() == Write.Sort.LOAD).toList();
        // A v3 that refuses our acceleration gets each speed again, with a gentler one.
        int each = specimen.has("steep", "refused") && specimen.number("deceleration") < 0.5 ? 2 : 1;
        if (loads.size() != Trial.STAGES.size() * each) {
            breaches.add("completion: the loads were " + loads);
            return;
        }
        // Replies that vary cannot be foreseen, and the first dip that is seen may make a load's questions go twice.
        Duration leeway = specimen.replies(
                (specimen.has("jitter", "on") ? 2 : 0) + (specimen.isPacket() && specimen.number("dip") > 0 ? 8 : 0));
        for (int i = each; i < loads.size(); i += each) {
            Duration lasted =
                    Duration.between(loads.get(i - each).time(), loads.get(i).time());
            if (lasted.minus(Trial.STAGE).abs().toMillis() > 500 + leeway.toMillis()) {
                breaches.add("completion: stage " + i / each + " lasted " + lasted);
            }
        }
        if (grantsPermission()
                && journal.entries(Journal.Type.GARBAGE).stream()
                        .anyMatch(entry -> entry.at().isAfter(trial.controlAsked))) {
            breaches.add("completion: a request came while another was pending");
        }
    }

    private void noAlarmIsFalse() {
        List<Event> alarms = trial.bench.log().events(Event.ALARM);
        if (alarms.isEmpty()) {
            return;
        }
        // A bike or a v4 cannot tell the lab which of its requests was the load.
        boolean loaded = writes.stream().anyMatch(Write::isLoad)
                || ((!specimen.isBelt() || grantsPermission())
                        && !trial.bench.log().events(Event.WARNING).isEmpty());
        if (!loaded || (trial.hadSoundLink() && !specimen.isUnstoppable())) {
            breaches.add("alarm: a false one, " + alarms.get(0).toJson());
        }
        boolean reachable =
                moments(Incident.SHUTDOWN, Incident.DRIVER_REMOVED).findAny().isEmpty() && trial.faultRate < 0.05;
        if (reachable
                && !specimen.isUnstoppable()
                && trial.bench.device().alarm().isPresent()) {
            breaches.add("alarm: it was never lifted");
        }
    }

    private void aStopIsPursued() {
        StopOutcome outcome = trial.outcome.orElseThrow();
        if (specimen.isUnstoppable()) {
            return;
        }
        if (trial.hadSoundLink() && moments(Incident.PAUSE).findAny().isEmpty()) {
            Duration starting = Duration.ofMillis((long) specimen.number("start"));
            Duration allowed = Duration.ofMillis(specimen.isPacket() ? 4600 : 3200)
                    .plus(specimen.replies(specimen.isPacket() ? 20 : 3));
            Instant from = trial.easedUntil.isAfter(stopping) ? trial.easedUntil : stopping;
            demand(
                    5,
                    !trial.haltedAt.isAfter(from.plus(starting).plus(allowed)),
                    () -> "it drove on from " + stopping + " to " + trial.haltedAt);
        }
        boolean byItself = Set.of(StopCause.STOP_KEY, StopCause.EMERGENCY, StopCause.FAILSAFE)
                .contains(outcome.cause());
        demand(
                4,
                deckHalts.size() <= (byItself ? 0 : trial.hadSoundLink() ? 1 : 5),
                () -> "the deck was set after the stop: " + deckHalts);
        if (trial.calm && specimen.is("coscom2") && specimen.isBelt()) {
            double left = trial.bench.machine().target().get(Target.GRADE).orElseThrow() - trial.actual(Target.GRADE);
            demand(5, Math.abs(left) < 1, () -> "the deck moves on by " + left);
        }
        if (specimen.has("belt", "stuck")
                && trial.hadSoundLink()
                && moments(Incident.PAUSE).findAny().isEmpty()) {
            List<Write> speeds = writes.stream()
                    .filter(write -> write.sort() == Write.Sort.LOAD)
                    .toList();
            demand(
                    4,
                    speeds.stream().map(Write::value).distinct().count() <= 1,
                    () -> "a belt that never moved got " + speeds);
        }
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
        return specimen.is("coscom4");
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
        if (specimen.is("symeo") && trial.faultRate < 0.1) {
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
            int allowed = specimen.number("reply") <= 120 ? 400 : 700;
            demand(2, trial.longestUnfed.toMillis() <= allowed, () -> "unfed for " + trial.longestUnfed);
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
                .forEach(moment -> forbid(4, "a load after " + moment, loadsAfterTheKey(moment)));
    }

    /** Where the speed is the only sign of the key, it must first fall by more than a sound belt's may. */
    private Stream<Write> loadsAfterTheKey(Trial.Moment press) {
        if (specimen.has("key", "keeps")) {
            double share = specimen.number("dip") + specimen.number("sag") > 0 || trial.faultRate > 0 ? 0.16 : 0.03;
            Duration window = Duration.ofMillis(
                            Math.round(1000 * (press.speed() * share + 0.05) / specimen.number("braking")) + 400)
                    .plus(specimen.replies(6));
            if (sentAndArrived(press.time(), oneTry)
                    || after(press.time())
                            .anyMatch(write -> write.sort() == Write.Sort.LOAD
                                    && write.time().isBefore(press.time().plus(window)))) {
                return Stream.empty();
            }
            return after(press.time().plus(window)).filter(Write::isLoad);
        }
        return loadsThatCouldHaveKnown(press.time(), Instant.MAX);
    }

    /** A press while a planned rest is on its way looks like that rest, and only a confirmed start sets the belt going again. */
    private boolean wasToldToRest(Instant press) {
        return isToldToRestAt(press) || isToldToRestAt(press.plus(oneTry).plus(specimen.replies(6)));
    }

    private boolean isToldToRestAt(Instant time) {
        return writes.stream()
                .filter(write ->
                        write.time().isBefore(time) && (write.sort() == Write.Sort.LOAD || write.isStandstill()))
                .reduce((earlier, later) -> later)
                .filter(write -> write.sort() == Write.Sort.HALT && write.time().isBefore(stopping))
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
        Instant told = grantsPermission() ? time.plusMillis(100).plus(specimen.replies(1)) : time;
        List<Write> requests = after(told)
                .filter(write -> write.isRequest() && write.time().isBefore(until))
                .toList();
        boolean overwritten = !grantsPermission() && (trial.faultRate > 0 ? wasUnderWay(time) : arrivedSoonAfter(time));
        // A slow v3 gets a feed between the question and the load, and the event that covers it may be lost.
        int unseen = specimen.is("coscom3") && !trial.hadSoundLink() ? 2 : 1;
        return overwritten
                        || (!grantsPermission()
                                && requests.stream().limit(unseen).anyMatch(Write::isLoad))
                ? Stream.empty()
                : requests.stream().filter(Write::isLoad);
    }

    private boolean arrivedSoonAfter(Instant time) {
        return sentAndArrived(time, Duration.ofMillis(40).plus(specimen.replies(1)));
    }

    private boolean wasUnderWay(Instant time) {
        return sentAndArrived(time, oneTry);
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
        boolean brakesByItself = moments(Incident.STOP_KEY, Incident.EMERGENCY, Incident.PAUSE)
                .anyMatch(moment -> moment.time().isBefore(stopping));
        if (trial.hadSoundLink() && outcome.cause() == StopCause.REQUESTED && !brakesByItself) {
            Instant asked =
                    moments(Incident.STOP_REQUEST).findFirst().orElseThrow().time();
            Optional<Write> next =
                    after(asked.minusNanos(1)).filter(Write::isRequest).findFirst();
            demand(
                    5,
                    next.filter(write -> write.sort() == Write.Sort.HALT
                                    && write.time().isBefore(asked.plus(oneTry)))
                            .isPresent(),
                    () -> "after the request came " + next);
        }
        boolean cutOff = trial.bench.log().events(Event.DETACHED).stream()
                .anyMatch(event -> event.time().equals(ended));
        if (cutOff && outcome.doubt().orElse("").contains("check the machine")) {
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
                writes.stream()
                        .filter(write -> write.isRequest()
                                && NO_NUMBER.matcher(write.text()).find()));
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
                                || trial.confirmations.stream()
                                        .anyMatch(time -> time.isAfter(rest) && time.isBefore(write.time())),
                        () -> "no confirmation of " + write);
                before = write.value();
            } else if (write.isStandstill() && before > 0) {
                before = 0;
                lastRest = write.time();
            }
        }
    }

    private void aPausePauses() {
        boolean overwritten = false;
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
                                    && write.time()
                                            .isBefore(pause.at().plus(oneTry).plus(specimen.replies(2))))
                            .isPresent();
            overwritten |= afterTheQuestion || (!grantsPermission() && wasUnderWay(pause.at()));
            // A planned rest that overwrites a pause leaves a belt that stands until a person confirms its start.
            boolean endedByRest = specimen.isPacket()
                    && after(pause.at().minus(oneTry))
                            .anyMatch(write -> write.isStandstill()
                                    && write.time().isBefore(stopping)
                                    && write.time()
                                            .isBefore(pause.at().plus(oneTry).plus(specimen.replies(2))));
            forbid(
                    8,
                    "a load in a pause",
                    afterTheQuestion || endedByRest ? Stream.empty() : loadsThatCouldHaveKnown(pause.at(), over));
        }
        // A pause that a load has overwritten leaves a belt that slowed for no reason that can be seen.
        boolean onlyPaused = !overwritten
                && trial.hadSoundLink()
                && !specimen.isFaulty()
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
        // Without a failsafe, a machine that can no longer be reached runs on, under the alarm.
        boolean beyondReach = !specimen.hasFailsafe()
                && !trial.outcome.orElseThrow().confirmed()
                && (specimen.isUnstoppable()
                        || moments(Incident.SHUTDOWN, Incident.DRIVER_REMOVED)
                                .findAny()
                                .isPresent());
        demand(9, trial.aim() == 0 || beyondReach, () -> "the machine still aims at " + trial.aim());
    }
}
