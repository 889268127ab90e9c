package com.ergolink.example.workbench;

import com.ergolink.api.Drivers;
import com.ergolink.api.Lab;
import com.ergolink.api.PortSpec;
import com.ergolink.api.Registration;
import com.ergolink.api.sim.Simulation;
import com.ergolink.api.sim.Simulators;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/**
 * All that a host has to do: open ports. These are those in {@code workbench.ports}, or two simulated machines. It also
 * loads the drivers and analyses in the folder {@code workbench.drivers}.
 */
@Component
public final class OpenPorts {
    private final Deque<Registration> open = new ArrayDeque<>();

    @Activate
    public OpenPorts(
            BundleContext context, @Reference Lab lab, @Reference Simulators simulators, @Reference Drivers drivers)
            throws IOException {
        String folder = context.getProperty("workbench.drivers");
        if (folder != null) {
            open.push(drivers.watch(Path.of(folder)));
        }
        List<String> ports = new ArrayList<>(Objects.requireNonNullElse(context.getProperty("workbench.ports"), "")
                .lines()
                .toList());
        if (ports.isEmpty()) {
            for (String model : List.of("daum-run,manual=on", "daum-bike,manual=on,seed=2")) {
                Simulation simulation = simulators.serveOnTcp(model, 0);
                open.push(simulation);
                ports.add(simulation.port());
            }
        }
        ports.forEach(port -> open.push(lab.open(PortSpec.parse(port))));
    }

    @Deactivate
    void close() {
        open.forEach(Registration::close);
    }
}
