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
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Choosing a workout, and seeing whether a machine can do it. */
public record WorkoutRoutes(Lab lab, Workouts workouts, WorkoutShelf shelf) {
    public List<Route> routes() {
        return List.of(
                Route.get(
                        "/api/workouts",
                        exchange -> exchange.reply(
                                workouts.builtIn().stream().map(Workout::toJson).toList())),
                Route.post("/api/workouts", this::upload).in(Lane.UPLOAD),
                Route.post("/api/workouts/check", this::check));
    }

    private void upload(Exchange exchange) throws IOException {
        ReadOptions options = new ReadOptions(exchange.queryNumber("ftp"), exchange.queryNumber("reference_speed"));
        byte[] content = exchange.bytes(Workouts.MAX_BYTES);
        Workout workout = workouts.read(exchange.query("name").orElse("upload"), content, options);
        exchange.reply(201, Map.of("key", shelf.add(workout, content.length), "workout", workout.toJson()));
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
