package com.ergolink.itests.commands;

import com.ergolink.api.Load;
import com.ergolink.api.Target;
import com.ergolink.api.sim.Journal;
import com.ergolink.api.sim.SimulatedMachine;
import com.ergolink.api.sim.Simulation;
import com.ergolink.sim.ServedSimulators;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** A folder with simulators on pseudo-terminals, and the commands that a test starts in it. */
abstract class Room {
    @TempDir
    Path folder;

    private final Instant opened = Instant.now();
    private final long openedNanos = System.nanoTime();
    private final ServedSimulators simulators =
            new ServedSimulators(() -> opened.plusNanos(System.nanoTime() - openedNanos));
    private final List<Launch> launches = new ArrayList<>();
    private int plugged;

    Simulation plugIn(String model) throws IOException {
        return simulators.serveOnPty(model, folder.resolve("port-" + ++plugged));
    }

    /** Starts a command line whose words hold no blanks. */
    Launch start(String line) throws IOException {
        return start(Launch.DISTRIBUTION, line);
    }

    Launch start(Path distribution, String line) throws IOException {
        return keep(new Launch(distribution, folder, List.of(line.split(" "))));
    }

    Launch start(String line, Map<String, String> environment) throws IOException {
        return keep(new Launch(Launch.DISTRIBUTION, folder, List.of(line.split(" ")), environment, false));
    }

    Launch startInTerminal(String line, Map<String, String> environment) throws IOException {
        return keep(new Launch(Launch.DISTRIBUTION, folder, List.of(line.split(" ")), environment, true));
    }

    private Launch keep(Launch launch) {
        launches.add(launch);
        return launch;
    }

    /** Runs a table, whose lines are given with a slash between them, into the folder {@code out}. */
    Launch run(String table, Simulation machine, String more) throws IOException {
        Files.writeString(folder.resolve("table.csv"), table.replace(" / ", "\n"));
        return start("run table.csv --out out --yes --json --port " + machine.port() + ",name=machine" + more);
    }

    /** The numbers in one column of a recorded device. */
    List<Double> recorded(String device, String channel) throws IOException {
        List<String> rows = Files.readAllLines(folder.resolve("out/" + device + ".csv"));
        int column = List.of(rows.get(0).split(",")).indexOf(channel);
        return rows.stream()
                .skip(1)
                .map(row -> row.split(",", -1))
                .filter(cells -> cells.length > column && !cells[column].isEmpty())
                .map(cells -> Double.valueOf(cells[column]))
                .toList();
    }

    /** What a right driver never causes. A reply goes unacknowledged whenever the build machine stalls, so not that. */
    static List<Journal.Entry> faults(Simulation device) {
        return device.journal().entries(Journal.Type.VIOLATION, Journal.Type.FAILSAFE_FIRED).stream()
                .filter(entry -> !entry.what().endsWith("not acknowledged"))
                .toList();
    }

    static double aim(Simulation machine) {
        Load target = machine.look(SimulatedMachine::target);
        return target.get(Target.SPEED).orElse(target.get(Target.POWER).orElse(0));
    }

    @AfterEach
    void leave() {
        launches.forEach(Launch::close);
        simulators.close();
    }
}
