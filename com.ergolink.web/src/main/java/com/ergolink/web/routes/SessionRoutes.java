package com.ergolink.web.routes;

import com.ergolink.api.ControlRequest;
import com.ergolink.api.Lab;
import com.ergolink.api.Load;
import com.ergolink.api.RefusedException;
import com.ergolink.api.StopCause;
import com.ergolink.api.Subject;
import com.ergolink.api.Target;
import com.ergolink.api.workout.Run;
import com.ergolink.api.workout.Workout;
import com.ergolink.api.workout.Workouts;
import com.ergolink.web.http.Exchange;
import com.ergolink.web.http.Fields;
import com.ergolink.web.http.HttpError;
import com.ergolink.web.http.Lane;
import com.ergolink.web.http.Route;
import com.ergolink.web.session.Drive;
import com.ergolink.web.session.ManualDrive;
import com.ergolink.web.session.Order;
import com.ergolink.web.session.Session;
import com.ergolink.web.session.Sessions;
import com.ergolink.web.session.WorkoutDrive;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Driving a machine. Whatever can change its load needs the session's key; watching and markers do not. */
public record SessionRoutes(Lab lab, Workouts workouts, WorkoutShelf shelf, Sessions sessions) {
    private static final String ONE = "/api/sessions/{session}";
    private static final String KEY_HEADER = "Ergolink-Key";
    private static final Pattern CONTROLLER = Pattern.compile("[\\p{L}\\p{N} ._-]{1,32}");

    public List<Route> routes() {
        return List.of(
                Route.post("/api/sessions", this::start),
                Route.get(
                        "/api/sessions",
                        exchange -> exchange.reply(
                                sessions.all().stream().map(Session::toJson).toList())),
                Route.get(ONE, exchange -> exchange.reply(session(exchange).toJson())),
                Route.get(
                        ONE + "/workout",
                        exchange -> exchange.reply(
                                run(session(exchange)).plan().workout().toJson())),
                command("renew", Session::renew).in(Lane.URGENT),
                command("finish", session -> session.drive().stop(StopCause.FINISHED, "finished by the operator"))
                        .in(Lane.URGENT),
                command("confirm-start", session -> session.drive().confirmStart()),
                command("hold", session -> run(session).hold()),
                command("resume", session -> run(session).resume()),
                command("skip", session -> run(session).skip()),
                command("cool-down", session -> run(session).coolDown()),
                Route.post(ONE + "/load", this::setLoad),
                Route.post(ONE + "/markers", this::mark));
    }

    private Route command(String name, Consumer<Session> action) {
        return Route.post(ONE + "/" + name, exchange -> {
            action.accept(controlled(exchange));
            exchange.replyNothing();
        });
    }

    private void start(Exchange exchange) throws IOException {
        long stopsBefore = sessions.stopsSoFar();
        Fields fields = exchange.fields(
                "machine",
                "workout",
                "shortened",
                "subject",
                "max_heart_rate",
                "pulse_device",
                "allow_no_failsafe",
                "controller",
                "confirmed");
        Order order = order(fields);
        Optional<Workout> workout = fields.text("workout")
                .map(shelf::find)
                .map(whole -> fields.flag("shortened")
                        ? workouts.check(whole, order.machine()).shortened().orElse(whole)
                        : whole);
        workout.ifPresent(test -> sessions.check(order, test));
        if (!fields.flag("confirmed")) {
            throw new RefusedException("nothing was started: send \"confirmed\": true once a person has said to start");
        }
        Session session = sessions.start(order, workout, stopsBefore);
        Map<String, @Nullable Object> json = session.toJson();
        json.put("key", session.key());
        exchange.reply(201, json);
    }

    private Order order(Fields fields) {
        String controller = fields.text("controller").orElse("HTTP API");
        if (!CONTROLLER.matcher(controller).matches()) {
            throw new HttpError(400, "the field 'controller' takes up to 32 letters, digits and spaces");
        }
        return new Order(
                LabRoutes.device(lab, fields.requiredText("machine")),
                new ControlRequest(controller, fields.flag("allow_no_failsafe")),
                subject(fields.object("subject", "id", "sex", "age", "height", "weight")),
                fields.wholeNumber("max_heart_rate"),
                fields.text("pulse_device"));
    }

    private static Subject subject(Fields fields) {
        Optional<Subject.Sex> sex = fields.text("sex").map(word -> switch (word.toLowerCase(Locale.ROOT)) {
            case "female" -> Subject.Sex.FEMALE;
            case "male" -> Subject.Sex.MALE;
            default -> throw new HttpError(400, "the field 'sex' must be female or male, or be left out");
        });
        Optional<String> id = fields.text("id").filter(text -> !text.isBlank());
        if (id.orElse("").length() > 200) {
            throw new HttpError(400, "the subject's id takes up to 200 characters");
        }
        return new Subject(id, sex, fields.wholeNumber("age"), fields.number("height"), fields.number("weight"));
    }

    private void setLoad(Exchange exchange) throws IOException {
        if (!(controlled(exchange).drive() instanceof ManualDrive manual)) {
            throw new HttpError(409, "a workout sets this machine's load: use hold, skip or cool-down");
        }
        Fields fields = exchange.fields(Stream.of(Target.values())
                .map(target -> target.measured().name())
                .toArray(String[]::new));
        Map<Target, Double> values = new EnumMap<>(Target.class);
        for (Target target : Target.values()) {
            fields.number(target.measured().name()).ifPresent(value -> values.put(target, value));
        }
        if (values.isEmpty()) {
            throw new HttpError(400, "name at least one target, as in {\"speed\": 1.5}");
        }
        manual.set(new Load(values));
        exchange.replyNothing();
    }

    private void mark(Exchange exchange) throws IOException {
        Drive drive = running(session(exchange)).drive();
        Fields fields = exchange.fields("text", "value");
        drive.mark(fields.requiredText("text"), fields.number("value"));
        exchange.replyNothing();
    }

    private Session session(Exchange exchange) {
        return sessions.find(exchange.variable("session"))
                .orElseThrow(() -> new HttpError(404, "there is no such session: /api/sessions lists them"));
    }

    private Session controlled(Exchange exchange) {
        Session session = session(exchange);
        if (!session.opensWith(exchange.header(KEY_HEADER).orElse(""))) {
            throw new HttpError(403, "only the session's controller may do this: send its key as " + KEY_HEADER);
        }
        return running(session);
    }

    private static Session running(Session session) {
        if (session.ended()) {
            throw new HttpError(409, "the session is over: start anew");
        }
        return session;
    }

    private static Run run(Session session) {
        if (session.drive() instanceof WorkoutDrive test) {
            return test.run();
        }
        throw new HttpError(409, "this session is under manual control, and has no workout");
    }
}
