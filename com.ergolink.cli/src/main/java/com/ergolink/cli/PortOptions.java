package com.ergolink.cli;

import com.ergolink.api.PortSpec;
import com.ergolink.api.Ports;
import com.ergolink.api.RefusedException;
import com.ergolink.api.sim.Simulation;
import com.ergolink.api.sim.Simulators;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** Which ports a command uses. */
final class PortOptions {
    static final String PORT =
            "A serial port, a glob of them, lsl://STREAM, or tcp://, tcp-listen:// or udp://host:port; "
                    + "then any of ,name= ,driver= ,baud= ,format= ,flow= ,rate= ,gap= ,frame= ,kind= ,channel=";

    private static final List<String> DEMO_MODELS = List.of("coscom4-treadmill", "daum-bike", "symeo");

    @Option(
            names = {"-p", "--port"},
            paramLabel = "PORT",
            description = {PORT, "Repeat it for more. Without it, every serial port is used."})
    private List<String> named = new ArrayList<>();

    @Option(names = "--demo", description = "Use a simulated treadmill, bike and radar.")
    private boolean demo;

    /** Whether the user chose the ports. */
    boolean areChosen() {
        return demo || !named.isEmpty();
    }

    /** Starts the simulators, if they are asked for. */
    List<PortSpec> resolve(Invocation invocation) throws IOException {
        if (!areChosen()) {
            return invocation.service(Ports.class).system();
        }
        List<PortSpec> ports =
                new ArrayList<>(named.stream().map(PortSpec::parse).toList());
        refuseRepeats(ports.stream().map(PortSpec::address), "the port");
        refuseRepeats(ports.stream().flatMap(port -> port.option("name").stream()), "the name");
        if (demo) {
            ports.addAll(simulated(invocation));
        }
        return ports;
    }

    static List<PortSpec> simulated(Invocation invocation) throws IOException {
        List<PortSpec> ports = new ArrayList<>();
        for (String model : DEMO_MODELS) {
            Simulation simulation = invocation.service(Simulators.class).serveOnTcp(model, 0);
            ports.add(PortSpec.parse(invocation.keep(simulation).port()));
        }
        return ports;
    }

    private static void refuseRepeats(Stream<String> values, String what) {
        Set<String> seen = new HashSet<>();
        values.filter(value -> !seen.add(value)).findFirst().ifPresent(value -> {
            throw new RefusedException(what + " " + value + " is given twice: give each --port its own");
        });
    }
}
