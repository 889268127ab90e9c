package com.ergolink.web.routes;

import com.ergolink.api.ControlRequest;
import com.ergolink.api.Device;
import com.ergolink.api.Lab;
import com.ergolink.api.Load;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Subject;
import com.ergolink.api.Target;
import com.ergolink.api.workout.Phase;
import com.ergolink.api.workout.Run;
import com.ergolink.api.workout.RunPlan;
import com.ergolink.api.workout.Workout;
import com.ergolink.api.workout.Workouts;
import com.ergolink.web.http.Exchange;
import com.ergolink.web.http.Fields;
import com.ergolink.web.http.HttpError;
import com.ergolink.web.http.Lane;
import com.ergolink.web.http.Route;
import com.ergolink.web.session.Session;
import com.ergolink.web.session.Sessions;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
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
                                workoutRun(session(exchange)).plan().workout().toJson())),
                command("renew", Session::renew).in(Lane.URGENT),
                Route.post(ONE + "/finish", this::finish).in(Lane.URGENT),
                command("confirm-start", session -> session.run().confirmStart()),
                command("hold", session -> countingDown(session).hold()),
                command("resume", session -> countingDown(session).resume()),
                command("skip", session -> countingDown(session).skip()),
                command("cool-down", session -> workoutRun(session).coolDown()),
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
                "devices",
                "rest",
                "recovery",
                "examiner",
                "allow_no_failsafe",
                "controller",
                "confirmed");
        Device machine = LabRoutes.device(lab, fields.requiredText("machine"));
        Optional<Workout> workout = fields.text("workout")
                .map(shelf::find)
                .map(whole -> fields.flag("shortened")
                        ? workouts.check(whole, machine).shortened().orElse(whole)
                        : whole);
        Function<Path, RunPlan> plan = folder -> plan(fields, workout.orElse(Workout.MANUAL), machine, folder);
        sessions.check(plan);
        if (!fields.flag("confirmed")) {
            throw new RefusedException("nothing was started: send \"confirmed\": true once a person has said to start");
        }
        Session session = sessions.start(machine, plan, stopsBefore);
        Map<String, @Nullable Object> json = session.toJson();
        json.put("key", session.key());
        exchange.reply(201, json);
    }

    private static RunPlan plan(Fields fields, Workout workout, Device machine, Path folder) {
        String controller = fields.text("controller").orElse("HTTP API");
        if (!CONTROLLER.matcher(controller).matches()) {
            throw new HttpError(400, "the field 'controller' takes up to 32 letters, digits and spaces");
        }
        return new RunPlan(
                workout,
                machine,
                folder,
                new ControlRequest(controller, fields.flag("allow_no_failsafe")),
                subject(fields.object("subject", "id", "sex", "age", "height", "weight")),
                fields.wholeNumber("max_heart_rate"),
                fields.text("pulse_device"),
                seconds(fields, "rest"),
                seconds(fields, "recovery"),
                fields.text("examiner"),
                fields.texts("devices").map(Set::copyOf),
                /* sharedRoom= */ true);
    }

    private static Duration seconds(Fields fields, String name) {
        return Duration.ofMillis(Math.round(fields.number(name).orElse(0) * 1e3));
    }

    private static Subject subject(Fields fields) {
        Optional<Subject.Sex> sex = SubjectRoutes.sex(fields);
        Optional<String> id = fields.text("id").filter(text -> !text.isBlank());
        if (id.orElse("").length() > 200) {
            throw new HttpError(400, "the subject's id takes up to 200 characters");
        }
        return new Subject(id, sex, fields.wholeNumber("age"), fields.number("height"), fields.number("weight"));
    }

    private void setLoad(Exchange exchange) throws IOException {
        Run run = controlled(exchange).run();
        if (!run.plan().isManual()) {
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
        run.setLoad(new Load(values));
        exchange.replyNothing();
    }

    /** The load ends even if the reason cannot be read: a person may be waiting to get off the belt. */
    private void finish(Exchange exchange) throws IOException {
        Run run = controlled(exchange).run();
        String reason = "";
        try {
            reason = exchange.fields("reason").text("reason").orElse("");
        } catch (HttpError unread) {
            throw new HttpError(400, "the test was finished, but with no reason, since " + unread.getMessage());
        } finally {
            run.finish(reason);
        }
        exchange.replyNothing();
    }

    private void mark(Exchange exchange) throws IOException {
        Run run = running(session(exchange)).run();
        Fields fields = exchange.fields("text", "value");
        run.mark(fields.requiredText("text"), fields.number("value"));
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

    /** Manual control has a countdown only in its rest. */
    private static Run countingDown(Session session) {
        Phase phase = session.run().progress().phase();
        return phase == Phase.REST || phase == Phase.HELD ? session.run() : workoutRun(session);
    }

    private static Run workoutRun(Session session) {
        if (session.run().plan().isManual()) {
            throw new HttpError(409, "this session is under manual control, and has no workout");
        }
        return session.run();
    }
}
