package com.ergolink.web.routes;

import com.ergolink.api.ControlRequest;
import com.ergolink.api.Device;
import com.ergolink.api.Lab;
import com.ergolink.api.RefusedException;
import com.ergolink.web.http.AccessCheck;
import com.ergolink.web.http.Exchange;
import com.ergolink.web.http.Fields;
import com.ergolink.web.http.HttpError;
import com.ergolink.web.http.Lane;
import com.ergolink.web.http.Route;
import com.ergolink.web.session.CheckSessions;
import com.ergolink.web.session.CheckSessions.Check;
import com.ergolink.web.session.Sessions;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The check of a new machine, with nobody on it. Any stop of that machine ends it. */
public record CheckRoutes(Lab lab, Sessions sessions, CheckSessions checks) {
    public List<Route> routes() {
        return List.of(
                Route.get("/api/devices/{device}/check-load", this::load),
                Route.post("/api/checks", this::start),
                Route.get(
                        "/api/checks/{check}",
                        exchange -> exchange.reply(check(exchange).toJson())),
                Route.post("/api/checks/{check}/renew", this::renew).in(Lane.URGENT));
    }

    private void load(Exchange exchange) throws IOException {
        exchange.reply(
                checks.load(LabRoutes.device(lab, exchange.variable("device"))).toJson());
    }

    private void start(Exchange exchange) throws IOException {
        long stopsBefore = sessions.stopsSoFar();
        Fields fields = exchange.fields("machine", "attended", "allow_no_failsafe", "confirmed");
        Device machine = LabRoutes.device(lab, fields.requiredText("machine"));
        if (!fields.flag("confirmed")) {
            throw new RefusedException("nothing was started: send \"confirmed\": true once a person has said that"
                    + " nobody is on the machine, and that it may start up to three times");
        }
        if (sessions.all().stream()
                .anyMatch(session ->
                        !session.ended() && session.run().plan().machine().id().equals(machine.id()))) {
            throw new HttpError(409, "a test is under way on " + machine.id() + ": end it and its recovery first");
        }
        ControlRequest request = new ControlRequest("Ergolink check", fields.flag("allow_no_failsafe"));
        Check check = checks.start(machine, request, fields.flag("attended"), stopsBefore);
        Map<String, @Nullable Object> json = check.toJson();
        json.put("key", check.key());
        exchange.reply(201, json);
    }

    private void renew(Exchange exchange) {
        Check check = check(exchange);
        if (!AccessCheck.sameSecret(exchange.header("Ergolink-Key").orElse(""), check.key())) {
            throw new HttpError(403, "only the check's controller may do this: send its key as Ergolink-Key");
        }
        check.renew();
        exchange.replyNothing();
    }

    private Check check(Exchange exchange) {
        return checks.latest()
                .filter(check -> check.id().equals(exchange.variable("check")))
                .orElseThrow(() -> new HttpError(404, "there is no such check: only the latest is kept"));
    }
}
