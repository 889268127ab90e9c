package com.ergolink.web.routes;

import com.ergolink.api.Lab;
import com.ergolink.api.PortSpec;
import com.ergolink.api.Ports;
import com.ergolink.api.State;
import com.ergolink.web.http.Exchange;
import com.ergolink.web.http.Fields;
import com.ergolink.web.http.HttpError;
import com.ergolink.web.http.Lane;
import com.ergolink.web.http.Route;
import com.ergolink.web.session.CheckSessions;
import com.ergolink.web.session.Sessions;
import com.ergolink.web.setup.DeviceNames;
import com.ergolink.web.setup.LabLimit;
import com.ergolink.web.setup.LetterheadSettings;
import com.ergolink.web.setup.LimitSettings;
import com.ergolink.web.setup.RoomPorts;
import java.io.IOException;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Setting the lab up. No route takes a path or a bundle. */
public record SetupRoutes(
        Lab lab,
        Ports computer,
        Sessions sessions,
        CheckSessions checks,
        RoomPorts ports,
        DeviceNames names,
        LimitSettings limits,
        LetterheadSettings letterhead) {
    private static final Set<State> DRIVEN =
            EnumSet.of(State.PENDING, State.CONTROLLED, State.AWAITING_START, State.PAUSED, State.STOPPING);

    public List<Route> routes() {
        return List.of(
                Route.get("/api/ports", this::listPorts),
                Route.post("/api/ports", this::addPort),
                Route.delete("/api/ports", this::removePort),
                Route.post("/api/devices/{device}/name", this::rename),
                Route.get("/api/limits", exchange -> exchange.reply(limits.toJson())),
                Route.post("/api/limits", this::changeLimits),
                Route.get("/api/lab", exchange -> exchange.reply(letterhead.toJson())),
                Route.post("/api/lab", this::changeLetterhead),
                Route.put("/api/lab/logo", this::setLogo).in(Lane.UPLOAD),
                Route.delete("/api/lab/logo", this::removeLogo));
    }

    private void listPorts(Exchange exchange) throws IOException {
        exchange.reply(Map.of(
                "open", ports.toJson(),
                "serial", computer.system().stream().map(PortSpec::address).toList()));
    }

    private void addPort(Exchange exchange) throws IOException {
        PortSpec spec = PortSpec.parse(exchange.fields("port").requiredText("port"));
        if (ports.holds(spec.address())) {
            requireQuiet();
        }
        ports.add(spec);
        exchange.replyNothing();
    }

    private void removePort(Exchange exchange) throws IOException {
        String address = exchange.requiredQuery("address");
        requireQuiet();
        if (!ports.remove(address)) {
            throw new HttpError(404, "no such port was added here: /api/ports lists them");
        }
        exchange.replyNothing();
    }

    private void rename(Exchange exchange) throws IOException {
        names.rename(
                LabRoutes.device(lab, exchange.variable("device")),
                exchange.fields("name").requiredText("name"));
        exchange.replyNothing();
    }

    private void changeLimits(Exchange exchange) throws IOException, InterruptedException {
        Fields fields =
                exchange.fields(Stream.of(LabLimit.values()).map(LabLimit::word).toArray(String[]::new));
        Map<LabLimit, Double> wanted = new EnumMap<>(LabLimit.class);
        for (LabLimit limit : LabLimit.values()) {
            fields.number(limit.word()).ifPresent(value -> wanted.put(limit, value));
        }
        limits.change(wanted, this::testing);
        exchange.reply(limits.toJson());
    }

    private void changeLetterhead(Exchange exchange) throws IOException {
        Fields fields = exchange.fields("name", "address");
        letterhead.change(fields.text("name"), fields.text("address"));
        exchange.reply(letterhead.toJson());
    }

    private void setLogo(Exchange exchange) throws IOException {
        letterhead.setLogo(exchange.bytes(LetterheadSettings.LARGEST_LOGO));
        exchange.reply(letterhead.toJson());
    }

    private void removeLogo(Exchange exchange) throws IOException {
        letterhead.removeLogo();
        exchange.reply(letterhead.toJson());
    }

    /** Closing a port would end a test, or take its pulse away, or give up a stop that is still being pursued. */
    private void requireQuiet() {
        if (testing()
                || lab.devices().stream().anyMatch(device -> device.alarm().isPresent())) {
            throw new HttpError(409, "a port cannot be changed during a test, or while a stop is not confirmed");
        }
    }

    private boolean testing() {
        return checks.running()
                || sessions.all().stream().anyMatch(session -> !session.ended())
                || lab.devices().stream()
                        .anyMatch(device -> !device.mirrored()
                                && DRIVEN.contains(device.status().state()));
    }
}
