package com.ergolink.web.routes;

import com.ergolink.api.Device;
import com.ergolink.api.DriverInfo;
import com.ergolink.api.Drivers;
import com.ergolink.api.Event;
import com.ergolink.api.Lab;
import com.ergolink.api.LabClock;
import com.ergolink.api.Message;
import com.ergolink.api.PortStatus;
import com.ergolink.api.RefusedException;
import com.ergolink.api.State;
import com.ergolink.api.StopOutcome;
import com.ergolink.web.http.Exchange;
import com.ergolink.web.http.HttpError;
import com.ergolink.web.http.HttpJson;
import com.ergolink.web.http.Lane;
import com.ergolink.web.http.Route;
import com.ergolink.web.live.Board;
import com.ergolink.web.live.EventStreams;
import com.ergolink.web.session.CheckSessions;
import com.ergolink.web.session.Observation;
import com.ergolink.web.session.Session;
import com.ergolink.web.session.Sessions;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Looking at the lab, and stopping it. */
public record LabRoutes(
        Lab lab,
        LabClock clock,
        Drivers drivers,
        Board board,
        EventStreams streams,
        Sessions sessions,
        CheckSessions checks,
        Observation observation) {
    private static final String EVENT_STREAM = "text/event-stream";
    private static final String STOP_REASON = "STOP from the dashboard or its API";

    public List<Route> routes() {
        return List.of(
                Route.post("/api/stop", this::stopAll).in(Lane.URGENT),
                Route.post("/api/devices/{device}/stop", this::stopOne).in(Lane.URGENT),
                Route.get("/api/devices", exchange -> exchange.reply(board.devices())),
                Route.get(
                        "/api/devices/{device}/history",
                        exchange -> exchange.reply(board.history(device(lab, exchange.variable("device"))))),
                Route.get("/api/drivers", exchange -> exchange.reply(driversJson())),
                Route.get("/api/overview", exchange -> exchange.reply(overview())),
                Route.get(
                                "/api/overview/stream",
                                exchange -> streams.sendOverviews(this::overview, exchange.stream(EVENT_STREAM)))
                        .in(Lane.OVERVIEWS),
                Route.get("/api/events", this::events).in(Lane.EVENTS));
    }

    static Device device(Lab lab, String id) {
        return lab.device(id)
                .orElseThrow(() -> new HttpError(404, "there is no device '" + id + "': /api/devices lists them"));
    }

    private void stopAll(Exchange exchange) throws IOException {
        sessions.noteStop();
        exchange.reply(lab.stopAll(STOP_REASON).join().stream()
                .map(StopOutcome::toJson)
                .toList());
    }

    private void stopOne(Exchange exchange) throws IOException {
        Device device = device(lab, exchange.variable("device"));
        if (device.info().capabilities().machine().isEmpty()) {
            throw new RefusedException(device.id() + " is no machine of this room, and cannot be stopped from here");
        }
        sessions.noteStop();
        exchange.reply(device.stop(STOP_REASON).join().toJson());
    }

    private void events(Exchange exchange) throws IOException, InterruptedException {
        Predicate<String> types = exchange.query("types")
                .<Predicate<String>>map(names -> List.of(names.split(","))::contains)
                .orElse(any -> true);
        streams.sendLines(types, this::attachedDevices, exchange.stream(EVENT_STREAM));
    }

    private List<Message> attachedDevices() {
        return lab.devices().stream()
                .filter(device -> device.status().state() != State.DETACHED)
                .<Message>map(device -> Event.of(
                        Event.ATTACHED, device.id(), clock.now(), device.info().toJson()))
                .toList();
    }

    private Map<String, @Nullable Object> overview() {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("t", HttpJson.time(clock.now()));
        json.put("devices", board.devices());
        json.put("ports", lab.ports().stream().map(PortStatus::toJson).toList());
        json.put("sessions", sessions.all().stream().map(Session::toJson).toList());
        json.put("check", checks.latest().map(CheckSessions.Check::toJson).orElse(null));
        json.put("observation", observation.name().orElse(null));
        json.put("errors", board.errors());
        return json;
    }

    private Map<String, Object> driversJson() {
        return Map.of(
                "loaded",
                drivers.loaded().stream().map(DriverInfo::toJson).toList(),
                "failures",
                drivers.failures().stream()
                        .map(failure -> Map.of("file", failure.file(), "reason", failure.reason()))
                        .toList());
    }
}
