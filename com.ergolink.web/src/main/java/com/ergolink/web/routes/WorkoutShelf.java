package com.ergolink.web.routes;

import com.ergolink.api.workout.Workout;
import com.ergolink.api.workout.Workouts;
import com.ergolink.web.http.HttpError;
import com.ergolink.web.http.Secrets;
import com.ergolink.web.setup.SavedWorkouts;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** Finds a workout by its key. Uploads are kept in memory alone, and no key is ever taken for a path. */
public final class WorkoutShelf {
    private static final String UPLOAD = "upload:";
    private static final int MAX_UPLOADS = 32;
    private static final int MAX_BYTES = 2 * Workouts.MAX_BYTES;
    private static final int MAX_STEPS = 200_000;

    private record Upload(String key, Workout workout, int bytes) {}

    private final Workouts workouts;
    private final SavedWorkouts saved;
    private final Deque<Upload> uploads = new ArrayDeque<>();

    public WorkoutShelf(Workouts workouts, SavedWorkouts saved) {
        this.saved = saved;
        this.workouts = workouts;
    }

    /** Returns the upload's key. The oldest ones make room. */
    synchronized String add(Workout workout, int bytes) {
        Upload upload = new Upload(UPLOAD + Secrets.next(), workout, bytes);
        uploads.addLast(upload);
        while (uploads.size() > 1 && overfull()) {
            uploads.removeFirst();
        }
        return upload.key();
    }

    /** The key is a built-in test's id, a recipe, or that of a saved workout or an upload. */
    Workout find(String key) {
        if (key.startsWith(SavedWorkouts.KEY)) {
            try {
                return Optional.ofNullable(saved.all().get(key)).orElseThrow(WorkoutShelf::notSaved);
            } catch (IOException e) {
                throw new HttpError(500, "cannot read the saved workouts: " + e.getMessage());
            }
        }
        if (!key.startsWith(UPLOAD)) {
            return workouts.named(key);
        }
        synchronized (this) {
            return uploads.stream()
                    .filter(upload -> upload.key().equals(key))
                    .map(Upload::workout)
                    .findFirst()
                    .orElseThrow(() -> new HttpError(404, "that upload is no longer kept: upload the file again"));
        }
    }

    static HttpError notSaved() {
        return new HttpError(404, "there is no such saved workout: /api/workouts lists them");
    }

    private boolean overfull() {
        return uploads.size() > MAX_UPLOADS
                || uploads.stream().mapToLong(Upload::bytes).sum() > MAX_BYTES
                || uploads.stream()
                                .mapToLong(upload -> upload.workout().steps().size())
                                .sum()
                        > MAX_STEPS;
    }
}
