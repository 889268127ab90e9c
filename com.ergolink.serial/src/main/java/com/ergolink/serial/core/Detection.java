package com.ergolink.serial.core;

import com.ergolink.api.Identity;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * One attempt to find out what is on a port. It listens first, because one stray byte can reboot a device that talks
 * unasked, and only then lets drivers ask: first at the pace of a quick device, and if that finds none, of a slow one.
 */
final class Detection {
    /** How often what was heard so far is shown to the listening drivers. */
    private static final Duration GLANCE = Duration.ofMillis(50);

    /** How long a port is listened to before it is reported, where listening is all that may be done. */
    private static final Duration VIGIL = Duration.ofSeconds(3);

    /** How many questions a slow device may still have to answer when the drivers have given up. */
    private static final int LONGEST_BACKLOG = 16;

    private static final Duration BETWEEN_BYTES = Duration.ofMillis(40);
    private static final Duration LONGEST_ANSWER = Duration.ofMillis(500);

    /** A machine that was on this port, by its driver's name. */
    record Wanted(String driver, int baud, Duration replyTime) {}

    private final PortContext connection;
    private final OpenLine wire;
    private final Timing timing;
    private final PortTimes settings;
    private final BooleanSupplier calledOff;
    private final ProbePlan plan;
    private final Findings findings = new Findings();
    private final Set<Long> probed = new HashSet<>();
    private final Set<Long> failed = new HashSet<>();

    Detection(PortContext connection, List<LoadedDriver> drivers, BooleanSupplier calledOff) {
        this.connection = connection;
        this.calledOff = calledOff;
        wire = connection.wire();
        timing = connection.timing();
        settings = connection.settings().get();
        plan = new ProbePlan(connection.port(), wire.isSerial(), drivers);
    }

    /**
     * Probes, and leaves the line at the baud rate of what it finds.
     *
     * @throws IOException if the line breaks
     */
    Optional<Match> run() throws IOException {
        Optional<Match> match = plan.asks() ? listenFirst() : keepListening();
        if (match.isPresent()) {
            return match;
        }
        Map<LoadedDriver, String> missed = connection.drivers().missed();
        missed.values().forEach(findings::remark);
        if (findings.heardAnything() && missed.keySet().stream().anyMatch(LoadedDriver::listens)) {
            findings.remark("nothing is sent to what may be its device, unless you give driver=");
            return Optional.empty();
        }
        boolean talksUnasked = findings.heardAnything();
        match = askQuickly(talksUnasked);
        return match.isPresent() ? match : askSlowly(talksUnasked);
    }

    private Optional<Match> askQuickly(boolean talksUnasked) throws IOException {
        Optional<Match> match = askAll();
        return wire.replyTimes().mayBeConfused(settings.reaction()) ? verified(match, talksUnasked) : match;
    }

    /** A slow device that was asked at a quick pace may have been misread, so its driver asks once more, with patience. */
    private Optional<Match> verified(Optional<Match> match, boolean talksUnasked) throws IOException {
        if (match.isEmpty()) {
            return match;
        }
        awaitQuiet(talksUnasked);
        wire.replyTimes().forget(Optional.of(patience()));
        return ask(wire.baud().orElse(OpenLine.NO_BAUD), match.get().driver());
    }

    private Duration patience() {
        return ReplyTimes.SLOWEST.plus(settings.reaction());
    }

    /**
     * Asks for one machine, and lets one other driver have its turn in case the cable leads elsewhere by now. That takes
     * a second and a half at most. Whatever else is heard gets the full probe.
     */
    Optional<Match> seek(Wanted machine, int round) throws IOException {
        Optional<Match> match = listenFirst();
        List<Map.Entry<Integer, LoadedDriver>> others = new ArrayList<>();
        for (int baud : plan.askingRates()) {
            for (LoadedDriver driver : plan.askersAt(baud)) {
                if (baud != machine.baud() || !driver.name().equals(machine.driver())) {
                    others.add(Map.entry(baud, driver));
                } else if (match.isEmpty()) {
                    wire.replyTimes().forget(Optional.of(machine.replyTime().plus(settings.reaction())));
                    match = ask(baud, driver);
                }
            }
        }
        if (match.isPresent()) {
            return match;
        }
        if (!findings.heardAnything() && !others.isEmpty()) {
            Map.Entry<Integer, LoadedDriver> other = others.get(Math.floorMod(round, others.size()));
            wire.replyTimes().forget(Optional.empty());
            if (ask(other.getKey(), other.getValue()).isEmpty()) {
                // What it heard may be the machine itself, which the next round asks first.
                return Optional.empty();
            }
        }
        return findings.heardAnything() ? askQuickly(false) : match;
    }

    /** Lets one driver probe at the present baud rate, as a rival of the one that has the device. */
    Optional<Match> challenge(LoadedDriver rival) throws IOException {
        int baud = wire.baud().orElse(OpenLine.NO_BAUD);
        return rival.listens() ? listen(baud, settings.listen()) : ask(baud, rival);
    }

    boolean onlyListens() {
        return !plan.asks() && !plan.listeners().isEmpty();
    }

    Findings findings() {
        return findings;
    }

    private Optional<Match> listenFirst() throws IOException {
        wire.inbox().clear();
        Duration time = settings.listen();
        for (int baud : plan.listeningRates()) {
            Optional<Match> match = listen(baud, time);
            if (match.isPresent() || !findings.heardAnything()) {
                return match;
            }
            time = settings.listenAgain();
        }
        return Optional.empty();
    }

    private Optional<Match> keepListening() throws IOException {
        wire.inbox().clear();
        Instant end = timing.now().plus(VIGIL);
        while (onlyListens() && timing.now().isBefore(end) && !calledOff.getAsBoolean()) {
            for (int baud : plan.listeningRates()) {
                Optional<Match> match = listen(baud, settings.listen());
                if (match.isPresent()) {
                    return match;
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Match> listen(int baud, Duration time) throws IOException {
        for (LineMode mode : plan.listeningModes(baud)) {
            wire.tune(baud, mode);
            Optional<Match> match = listenAsTuned(baud, time);
            if (match.isPresent()) {
                return tuneFor(baud, match.get());
            }
        }
        return Optional.empty();
    }

    private Optional<Match> tuneFor(int baud, Match match) throws IOException {
        wire.tune(baud, LineMode.of(connection.port(), match.driver()));
        return Optional.of(match);
    }

    private Optional<Match> listenAsTuned(int baud, Duration time) throws IOException {
        long shown = -1;
        // Counted in glances, so that neither a stall nor a jump of the clock passes for a silent port.
        for (Duration left = time;
                left.compareTo(Duration.ZERO) > 0 && !calledOff.getAsBoolean();
                left = left.minus(GLANCE)) {
            timing.await(
                    timing.now().plus(left.compareTo(GLANCE) < 0 ? left : GLANCE),
                    () -> wire.isBroken() || calledOff.getAsBoolean());
            long changes = wire.inbox().changes();
            if (changes != shown && !wire.inbox().isEmpty()) {
                shown = changes;
                for (LoadedDriver driver : plan.listeners()) {
                    Optional<Match> match = probe(driver, () -> connection.show(driver));
                    if (match.isPresent()) {
                        return match;
                    }
                }
            }
            wire.checkSound();
        }
        findings.listened(baud, plan.listeners(), wire.inbox());
        return Optional.empty();
    }

    private List<Integer> askingRates() {
        List<Integer> rates = new ArrayList<>(plan.askingRates());
        rates.sort(Comparator.comparing(baud -> !findings.heardText(baud)));
        return rates;
    }

    private Optional<Match> askAll() throws IOException {
        for (int baud : askingRates()) {
            Optional<Match> match = askAt(baud, Optional.empty());
            if (match.isPresent()) {
                return match;
            }
        }
        return Optional.empty();
    }

    /**
     * Waiting a second after every try would take half a minute on a silent port. So at each baud rate all questions go
     * out in a burst, and only if something comes back are they asked again with patience.
     */
    private Optional<Match> askSlowly(boolean talksUnasked) throws IOException {
        for (int baud : askingRates()) {
            Optional<Match> match = Optional.empty();
            boolean slow = talksUnasked && findings.heardText(baud);
            if (!slow) {
                if (!talksUnasked) {
                    awaitQuiet(false);
                }
                Instant began = timing.now();
                match = verified(askAt(baud, Optional.of(Duration.ZERO)), talksUnasked);
                slow = match.isEmpty() && (talksUnasked ? answersInText(baud) : answers(began));
            }
            if (slow) {
                awaitQuiet(talksUnasked);
                match = askAt(baud, Optional.of(patience()));
            }
            if (match.isPresent()) {
                return match;
            }
        }
        return Optional.empty();
    }

    /** One that talks unasked is heard at every baud rate, but as text only at its own. */
    private boolean answersInText(int baud) throws IOException {
        pause(timing.now().plus(patience()), () -> false);
        findings.listened(baud, List.of(), wire.inbox());
        return findings.heardText(baud);
    }

    private boolean answers(Instant began) throws IOException {
        Instant end = wire.sentUntil().isAfter(timing.now()) ? wire.sentUntil() : timing.now();
        pause(end.plus(ReplyTimes.SLOWEST), () -> wire.lastReceived().isAfter(began));
        return wire.lastReceived().isAfter(began);
    }

    /** Waits until a device that has spoken has been quiet for as long as the slowest takes to answer.
     * One that talks unasked never is, and gets the time to work off its backlog. */
    private void awaitQuiet(boolean talksUnasked) throws IOException {
        Duration each = wire.replyTimes().usual().filter(any -> talksUnasked).orElse(ReplyTimes.SLOWEST);
        awaitQuiet(ReplyTimes.SLOWEST, each.multipliedBy(talksUnasked ? LONGEST_BACKLOG / 2 : LONGEST_BACKLOG));
    }

    private void awaitQuiet(Duration silence, Duration longest) throws IOException {
        Instant end = timing.now().plus(longest);
        while (timing.now().isBefore(end) && !calledOff.getAsBoolean()) {
            Instant quiet = wire.lastReceived().plus(silence);
            if (!timing.now().isBefore(quiet)) {
                return;
            }
            pause(quiet.isBefore(end) ? quiet : end, () -> false);
        }
    }

    private void pause(Instant until, BooleanSupplier over) throws IOException {
        timing.await(until, () -> wire.isBroken() || calledOff.getAsBoolean() || over.getAsBoolean());
        wire.checkSound();
    }

    /** Lets each driver ask at a baud rate, with so much time for an answer until one has come. */
    private Optional<Match> askAt(int baud, Optional<Duration> reaction) throws IOException {
        wire.tune(baud, LineMode.of(connection.port(), plan.askersAt(baud).get(0)));
        // The rest of a late answer at the rate before must not pass for one at this.
        awaitQuiet(BETWEEN_BYTES, LONGEST_ANSWER);
        wire.replyTimes().forget(reaction);
        Optional<Match> best = Optional.empty();
        for (LoadedDriver driver : plan.askersAt(baud)) {
            if (best.isEmpty() || driver.ranking() > best.get().driver().ranking()) {
                Optional<Match> match = ask(baud, driver);
                best = match.isPresent() ? match : best;
            }
        }
        return best.isPresent() ? tuneFor(baud, best.get()) : best;
    }

    private Optional<Match> ask(int baud, LoadedDriver driver) throws IOException {
        if (calledOff.getAsBoolean()) {
            return Optional.empty();
        }
        wire.tune(baud, LineMode.of(connection.port(), driver));
        wire.overhear();
        Optional<Match> match = probe(driver, () -> connection.ask(driver, calledOff));
        findings.asked(baud, driver, wire.overheard());
        return match;
    }

    private Optional<Match> probe(LoadedDriver driver, DriverCalls.Work<Optional<Identity>> probe) throws IOException {
        if (failed.contains(driver.id()) || !connection.drivers().isLoaded(driver)) {
            return Optional.empty();
        }
        probed.add(driver.id());
        try {
            return probe.run().map(identity -> new Match(driver, identity, probed));
        } catch (DriverFault fault) {
            wire.checkSound();
            failed.add(driver.id());
            findings.remark(fault.reason());
            if (!fault.isRefusal()) {
                connection.drivers().setAside(driver, fault.reason());
            }
        } catch (IOException e) {
            wire.checkSound();
            findings.remark(driver.name() + ": " + Failures.oneLine(String.valueOf(e.getMessage())));
        }
        return Optional.empty();
    }
}
