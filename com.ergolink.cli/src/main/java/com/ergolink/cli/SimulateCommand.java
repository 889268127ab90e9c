package com.ergolink.cli;

import com.ergolink.api.RefusedException;
import com.ergolink.api.sim.Model;
import com.ergolink.api.sim.Simulation;
import com.ergolink.api.sim.Simulators;
import com.ergolink.cli.terminal.Screen;
import com.ergolink.cli.terminal.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Be a device that speaks its real bytes, until Ctrl-C. Without a model, list them.",
        footer = """

            Lines on standard input act at the device:
              stop, emergency, release, pause, resume, accept, decline, set OPTION VALUE, status, quit

            Examples:
              ergolink simulate
              ergolink simulate coscom4-treadmill --pty /tmp/belt
              ergolink simulate coscom4-treadmill,confirm=ask --tcp 4001 --json""")
final class SimulateCommand implements Action {
    private static final int HIGHEST_PORT = 65_535;

    @Parameters(
            arity = "0..1",
            paramLabel = "MODEL",
            description = "A model, then any ,option=value. With no place to serve it on, its options are listed.")
    private Optional<String> model = Optional.empty();

    @Option(names = "--pty", paramLabel = "LINK", description = "Serve on a new pseudo-terminal behind this link.")
    private Optional<Path> link = Optional.empty();

    @Option(names = "--tcp", paramLabel = "PORT", description = "Listen on this loopback port; 0 takes a free one.")
    private Optional<Integer> tcp = Optional.empty();

    @Option(names = "--dial", paramLabel = "PORT", description = "Dial this loopback port, as a radar station does.")
    private Optional<Integer> dial = Optional.empty();

    @Option(names = "--udp", paramLabel = "PORT", description = "Send a radar's fixed frames to this loopback port.")
    private Optional<Integer> udp = Optional.empty();

    @Override
    public Exit run(Invocation invocation) throws IOException {
        long places =
                Stream.of(link, tcp, dial, udp).filter(Optional::isPresent).count();
        if (places > 1) {
            throw new RefusedException("give only one of --pty, --tcp, --dial and --udp");
        }
        Simulators simulators = invocation.service(Simulators.class);
        if (model.isEmpty()) {
            if (places > 0) {
                throw new RefusedException("name the model to simulate: 'ergolink simulate' lists them");
            }
            list(invocation, simulators.models());
            return Exit.DONE;
        }
        if (places == 0) {
            // An unknown model or option is the first thing to hear of.
            simulators.create(model.get(), Instant.EPOCH);
            listOptions(invocation.screen(), simulators.models(), model.get());
            throw new RefusedException("say where to serve " + model.get() + ": add --pty LINK or --tcp PORT");
        }
        new SimulatorPanel(invocation, invocation.keep(serve(simulators, model.get()))).attend(model.get());
        return Exit.DONE;
    }

    private Simulation serve(Simulators simulators, String name) throws IOException {
        if (link.isPresent()) {
            return simulators.serveOnPty(name, link.get());
        }
        int port = tcp.or(() -> dial).or(() -> udp).orElseThrow();
        if (port > HIGHEST_PORT) {
            throw new RefusedException("there is no port " + port + ": give a number up to " + HIGHEST_PORT);
        }
        if (tcp.isPresent()) {
            return simulators.serveOnTcp(name, port);
        }
        return dial.isPresent() ? simulators.dial(name, port) : simulators.sendOnUdp(name, port);
    }

    private static void list(Invocation invocation, List<Model> models) {
        if (invocation.wantsJson()) {
            invocation
                    .output()
                    .json(models.stream().map(SimulateCommand::toJson).toList());
            return;
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("MODEL", "DESCRIPTION"));
        models.forEach(each -> rows.add(List.of(each.name(), each.description())));
        invocation.output().table(rows);
        invocation.screen().say("'ergolink simulate MODEL' lists a model's options.");
    }

    private static void listOptions(Screen screen, List<Model> models, String named) {
        Text.table(models.stream()
                        .filter(each -> each.name().equalsIgnoreCase(named.replaceFirst(",.*", "")))
                        .flatMap(each -> each.options().entrySet().stream())
                        .map(option -> List.of("," + option.getKey() + "=", option.getValue()))
                        .toList())
                .forEach(screen::say);
    }

    private static Map<String, Object> toJson(Model model) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("model", model.name());
        json.put("driver", model.driver());
        json.put("kind", model.kind().name());
        json.put("description", model.description());
        json.put("options", model.options());
        return json;
    }
}
