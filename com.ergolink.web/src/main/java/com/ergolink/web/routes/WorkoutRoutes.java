package com.ergolink.web.routes;

import com.ergolink.api.Device;
import com.ergolink.api.Lab;
import com.ergolink.api.workout.ReadOptions;
import com.ergolink.api.workout.Workout;
import com.ergolink.api.workout.Workouts;
import com.ergolink.web.http.Exchange;
import com.ergolink.web.http.Fields;
import com.ergolink.web.http.Lane;
import com.ergolink.web.http.Route;
import com.ergolink.web.setup.SavedWorkouts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Choosing a workout, keeping it, and seeing whether a machine can do it. */
public record WorkoutRoutes(Lab lab, Workouts workouts, WorkoutShelf shelf, SavedWorkouts saved) {
    public List<Route> routes() {
        return List.of(
                Route.get("/api/workouts", this::list),
                Route.post("/api/workouts", this::upload).in(Lane.UPLOAD),
                Route.delete("/api/workouts", this::delete),
                Route.get(
                        "/api/workout",
                        exchange -> exchange.reply(
                                shelf.find(exchange.requiredQuery("key")).toJson())),
                Route.post("/api/workouts/check", this::check));
    }

    private void list(Exchange exchange) throws IOException {
        List<Map<String, Object>> listed = new ArrayList<>();
        workouts.builtIn().forEach(workout -> listed.add(listing(workout.id().orElseThrow(), workout, false)));
        saved.all().forEach((key, workout) -> listed.add(listing(key, workout, true)));
        exchange.reply(listed);
    }

    /** A client that starts what is listed by its {@code id} can start a saved workout too. */
    private static Map<String, Object> listing(String key, Workout workout, boolean isSaved) {
        Map<String, Object> json = new LinkedHashMap<>(workout.toJson());
        json.putAll(Map.of("id", key, "key", key, "saved", isSaved));
        return json;
    }

    private void upload(Exchange exchange) throws IOException {
        ReadOptions options = new ReadOptions(exchange.queryNumber("ftp"), exchange.queryNumber("reference_speed"));
        byte[] content = exchange.bytes(Workouts.MAX_BYTES);
        if (exchange.queryFlag("save")) {
            Workout workout = saved.save(exchange.requiredQuery("name"), content, options);
            exchange.reply(201, Map.of("key", SavedWorkouts.KEY + workout.name(), "workout", workout.toJson()));
        } else {
            Workout workout = workouts.read(exchange.query("name").orElse("upload"), content, options);
            exchange.reply(201, Map.of("key", shelf.add(workout, content.length), "workout", workout.toJson()));
        }
    }

    private void delete(Exchange exchange) throws IOException {
        if (!saved.delete(exchange.requiredQuery("key"))) {
            throw WorkoutShelf.notSaved();
        }
        exchange.replyNothing();
    }

    private void check(Exchange exchange) throws IOException {
        Fields fields = exchange.fields("workout", "machine");
        Workout workout = shelf.find(fields.requiredText("workout"));
        Device machine = LabRoutes.device(lab, fields.requiredText("machine"));
        Map<String, @Nullable Object> json =
                new LinkedHashMap<>(workouts.check(workout, machine).toJson());
        json.put("workout", workout.toJson());
        exchange.reply(json);
    }
}
