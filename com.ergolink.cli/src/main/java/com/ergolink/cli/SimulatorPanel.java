package com.ergolink.cli;

import com.ergolink.api.Event;
import com.ergolink.api.LabClock;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Registration;
import com.ergolink.api.sim.Journal;
import com.ergolink.api.sim.SimulatedMachine;
import com.ergolink.api.sim.Simulation;
import java.time.Instant;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A simulator's front panel: lines on standard input press its keys, and its journal shows what it received. */
final class SimulatorPanel {
    private static final String COMMANDS =
            "stop, emergency, release, pause, resume, accept, decline, set OPTION VALUE, status, quit";

    /** They come many times a second, so only JSON has them. */
    private static final Set<Journal.Type> ROUTINE = EnumSet.of(
            Journal.Type.QUERY, Journal.Type.FEED, Journal.Type.BEAT, Journal.Type.GARBAGE, Journal.Type.SUBSCRIPTION);

    private final Invocation invocation;
    private final Simulation simulation;
    private final LabClock clock;
    private final CompletableFuture<String> quit = new CompletableFuture<>();

    SimulatorPanel(Invocation invocation, Simulation simulation) {
        this.invocation = invocation;
        this.simulation = simulation;
        clock = invocation.service(LabClock.class);
    }

    /** Returns at a signal or at {@code quit}. Neither the end of the input nor that of the output ends it. */
    void attend(String model) {
        if (invocation.wantsJson()) {
            print("ready", clock.now(), new TreeMap<>(Map.of("model", model, "port", simulation.port())));
        } else {
            invocation.output().line(simulation.port());
            invocation.screen().say("Simulating " + model + ". Type: " + COMMANDS);
        }
        try (Registration journal = simulation.journal().listen(this::tell)) {
            invocation.keyboard().onLines(this::obey);
            CompletableFuture.anyOf(quit, invocation.interruption()).join();
        }
        if (simulation.isMachine()) {
            status();
        }
    }

    private void obey(String line) {
        List<String> words = List.of(line.split("[\\s=]+", 3));
        try {
            switch (words.get(0).toLowerCase(Locale.ROOT)) {
                case "" -> {}
                case "stop" -> simulation.act(SimulatedMachine::pressStop);
                case "emergency" -> simulation.act(machine -> machine.emergencyStop(true));
                case "release" -> simulation.act(machine -> machine.emergencyStop(false));
                case "pause" -> simulation.act(SimulatedMachine::pause);
                case "resume" -> simulation.act(SimulatedMachine::resume);
                case "accept" -> answer(true);
                case "decline" -> answer(false);
                case "set" -> set(words);
                case "status" -> status();
                case "quit" -> quit.complete(line);
                default -> throw new RefusedException("there is no command '" + line + "': type " + COMMANDS);
            }
        } catch (RefusedException e) {
            invocation.screen().error(Objects.toString(e.getMessage()));
        }
    }

    private void answer(boolean accept) {
        if (!simulation.look(SimulatedMachine::controlRequested)) {
            throw new RefusedException("nobody is asking for control; with ,confirm=ask a request waits for an answer");
        }
        simulation.act(machine -> machine.answerControlRequest(accept));
    }

    private void set(List<String> words) {
        if (words.size() < 3) {
            throw new RefusedException("write set OPTION VALUE, as in: set pulse off");
        }
        simulation.with(simulator -> {
            simulator.set(words.get(1), words.get(2));
            return simulator;
        });
    }

    private void status() {
        Map<String, Object> status = simulation.look(machine -> {
            Map<String, Object> json = new LinkedHashMap<>();
            json.put("actual", machine.actual().toJson());
            json.put("target", machine.target().toJson());
            json.put("failsafe", machine.failsafe().name().toLowerCase(Locale.ROOT));
            json.put("longest_unfed", machine.longestUnfed().toMillis() / 1000.0);
            json.put("control_requested", machine.controlRequested());
            return json;
        });
        if (invocation.wantsJson()) {
            print("status", clock.now(), status);
        } else {
            Units units = invocation.units();
            invocation
                    .screen()
                    .say("At " + units.show(simulation.look(SimulatedMachine::actual)) + "; aiming at "
                            + units.show(simulation.look(SimulatedMachine::target)) + "; failsafe "
                            + status.get("failsafe") + ", unfed for at most " + status.get("longest_unfed") + " s");
        }
    }

    private void tell(Journal.Entry entry) {
        String type = entry.type().name().toLowerCase(Locale.ROOT);
        if (invocation.wantsJson()) {
            print(
                    type,
                    entry.at(),
                    new TreeMap<>(
                            Map.of("what", entry.what(), "load", entry.load().toJson(), "value", entry.value())));
        } else if (!ROUTINE.contains(entry.type())) {
            invocation.screen().say(type.replace('_', ' ') + ": " + entry.what());
        }
    }

    /** The device keeps its pace, so a reader that is far behind misses lines. */
    private void print(String type, Instant time, Map<String, ?> details) {
        if (!invocation.output().isFull()) {
            Map<String, @Nullable Object> line =
                    new Event(type, Optional.empty(), time, new LinkedHashMap<>(details)).toJson();
            line.remove("device");
            invocation.output().json(line);
        }
    }
}
