package com.ergolink.cli;

import com.ergolink.api.Lab;
import com.ergolink.api.PortSpec;
import com.ergolink.api.RefusedException;
import com.ergolink.api.serve.BrokerOptions;
import com.ergolink.api.serve.Dashboard;
import com.ergolink.api.serve.DashboardOptions;
import com.ergolink.api.serve.Rooms;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Serve the operator's dashboard and the HTTP API, until Ctrl-C.", footer = """

            Environment:
              ERGOLINK_TOKEN                               the API's token; otherwise one is made
              ERGOLINK_MQTT_USER, ERGOLINK_MQTT_PASSWORD   the login at the broker

            Examples:
              ergolink serve --demo
              ergolink serve --port '/dev/serial/by-id/*' --out recordings
              ergolink serve --port COM3 --http 0.0.0.0:8750 --tls-cert lab.pem --tls-key lab.key
              ergolink serve --port COM3 --mqtt mqtt://desk:1883 --lab room-2""")
final class ServeCommand implements Action {
    @Mixin
    private PortOptions ports = new PortOptions();

    @Mixin
    private LslOption lsl = new LslOption();

    @Option(names = "--http", paramLabel = "HOST:PORT", description = "Where to listen. Default: ${DEFAULT-VALUE}.")
    private String address = "127.0.0.1:8750";

    @Option(names = "--out", paramLabel = "DIR", description = "Where recordings go. Default: ${DEFAULT-VALUE}.")
    private Path recordings = Path.of("recordings");

    @Option(names = "--open", description = "Open the dashboard in the browser.")
    private boolean inBrowser;

    @Option(names = "--tls-cert", paramLabel = "PEM", description = "Serve HTTPS with this certificate.")
    private Optional<Path> certificate = Optional.empty();

    @Option(names = "--tls-key", paramLabel = "PEM", description = "The certificate's private key.")
    private Optional<Path> key = Optional.empty();

    @Option(names = "--allow-no-tls", description = "Serve plain HTTP beyond loopback, readable to the network.")
    private boolean allowNoTls;

    @Option(names = "--host-name", paramLabel = "NAME", description = "A further name by which browsers come here.")
    private List<String> hostNames = new ArrayList<>();

    @Option(names = "--mqtt", paramLabel = "URL", description = "Publish to this broker: mqtt:// or mqtts://host:port.")
    private Optional<String> broker = Optional.empty();

    @Option(names = "--lab", paramLabel = "NAME", description = "This room's name in topics. Default: the computer's.")
    private Optional<String> lab = Optional.empty();

    @Option(names = "--mqtt-ca", paramLabel = "PEM", description = "Trust this authority for the broker.")
    private Optional<Path> authority = Optional.empty();

    @Option(
            names = "--mqtt-subscribe",
            description = "Show the other rooms' devices, read-only. Only ports that are named are opened then.")
    private boolean subscribe;

    @Option(names = "--console", description = "Open a Gogo shell, with ergolink:ports, devices, drivers and stopall.")
    private boolean console;

    @Override
    public Exit run(Invocation invocation) throws IOException {
        DashboardOptions dashboard = dashboardOptions();
        Optional<BrokerOptions> rooms = brokerOptions();
        List<PortSpec> specs = subscribe && !ports.areChosen() ? List.of() : ports.resolve(invocation);
        Abandoned.tell(invocation);
        rooms.ifPresent(
                options -> invocation.keep(invocation.service(Rooms.class).join(options, invocation.screen()::say)));
        lsl.publish(invocation);
        Narrator.follow(invocation);
        Dashboard.Site site =
                invocation.keep(invocation.service(Dashboard.class).open(dashboard.withPorts(specs)));

        if (invocation.wantsJson()) {
            invocation.output().json(new TreeMap<>(Map.of("type", "serving", "url", site.link())));
        } else {
            invocation.output().line("Dashboard: " + site.link());
        }
        if (inBrowser) {
            WebBrowser.open(site.link(), invocation.screen());
        }
        if (specs.isEmpty()
                && !subscribe
                && invocation.service(Lab.class).ports().isEmpty()) {
            invocation
                    .screen()
                    .warn(
                            "this computer lists no serial port: plug the adapter in and add its port under Set-up in the page, or try --demo");
        }
        if (console) {
            ConsoleCommands.open(invocation);
        }
        invocation.screen().say("Closing: " + invocation.interruption().join());
        return Exit.DONE;
    }

    private DashboardOptions dashboardOptions() {
        if (certificate.isPresent() != key.isPresent()) {
            throw new RefusedException("TLS needs both --tls-cert and --tls-key");
        }
        DashboardOptions options = DashboardOptions.at(address, recordings)
                .withAllowNoTls(allowNoTls)
                .withHostNames(hostNames);
        options = environment("ERGOLINK_TOKEN").map(options::withToken).orElse(options);
        return certificate.isPresent() ? options.withTls(certificate.get(), key.orElseThrow()) : options;
    }

    private Optional<BrokerOptions> brokerOptions() {
        if (broker.isEmpty()) {
            if (subscribe || lab.isPresent() || authority.isPresent()) {
                throw new RefusedException("--lab, --mqtt-ca and --mqtt-subscribe need a broker: add --mqtt URL");
            }
            return Optional.empty();
        }
        BrokerOptions options = BrokerOptions.at(broker.get()).withSubscribe(subscribe);
        options = lab.map(options::withLab).orElse(options);
        options = authority.map(options::withAuthority).orElse(options);
        Optional<String> user = environment("ERGOLINK_MQTT_USER");
        String password = environment("ERGOLINK_MQTT_PASSWORD").orElse("");
        return Optional.of(user.isPresent() ? options.withCredentials(user.get(), password) : options);
    }

    private static Optional<String> environment(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty());
    }
}
