package com.ergolink.workout;

import com.ergolink.api.Device;
import com.ergolink.api.RefusedException;
import com.ergolink.api.workout.Fit;
import com.ergolink.api.workout.Progression;
import com.ergolink.api.workout.ReadOptions;
import com.ergolink.api.workout.Workout;
import com.ergolink.api.workout.WorkoutFormat;
import com.ergolink.api.workout.Workouts;
import com.ergolink.workout.format.BuiltInFormat;
import com.ergolink.workout.format.Formats;
import com.ergolink.workout.format.Progressions;
import com.ergolink.workout.format.Recipe;
import com.ergolink.workout.format.StandardTest;
import com.ergolink.workout.run.FitCheck;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Finds a workout by its name, its recipe or its file. */
@Component
public final class WorkoutLibrary implements Workouts {
    /** The framework keeps this up to date. Without one, it stays at Ergolink's own formats. */
    @Reference(cardinality = ReferenceCardinality.AT_LEAST_ONE, policy = ReferencePolicy.DYNAMIC)
    private volatile List<WorkoutFormat> formats = BuiltInFormat.all();

    @Override
    public List<Workout> builtIn() {
        return Stream.of(StandardTest.values()).map(StandardTest::workout).toList();
    }

    @Override
    public Workout read(String nameOrPath, ReadOptions options) {
        return find(nameOrPath).orElseGet(() -> read(nameOrPath, bytesOf(nameOrPath), options));
    }

    @Override
    public Workout read(String fileName, byte[] content, ReadOptions options) {
        return Formats.read(formats, fileName, content, options);
    }

    @Override
    public Workout named(String name) {
        return find(name)
                .orElseThrow(() -> new RefusedException("there is no such built-in test: use one of " + ids()));
    }

    @Override
    public Workout stepTest(Progression progression, Duration pause) {
        return Progressions.stepTest(progression, pause);
    }

    @Override
    public Workout rampTest(Progression progression) {
        return Progressions.rampTest(progression);
    }

    @Override
    public Fit check(Workout workout, Device machine) {
        return FitCheck.of(workout, machine);
    }

    private static Optional<Workout> find(String name) {
        return StandardTest.called(name).map(StandardTest::workout).or(() -> Recipe.read(name));
    }

    private static String ids() {
        return Stream.of(StandardTest.values()).map(StandardTest::id).collect(Collectors.joining(", "));
    }

    /** Reads one byte past the limit at most, so that a huge or endless file is refused at once. */
    private static byte[] bytesOf(String file) {
        try {
            if (Files.isDirectory(Path.of(file))) {
                throw new RefusedException(file + " is a folder: name the workout's file");
            }
            try (InputStream in = Files.newInputStream(Path.of(file))) {
                return in.readNBytes(MAX_BYTES + 1);
            }
        } catch (NoSuchFileException | InvalidPathException e) {
            throw new RefusedException(file + ": there is no such file, and the built-in tests are " + ids(), e);
        } catch (AccessDeniedException e) {
            throw new RefusedException(file + ": no permission to read it; change its rights, or copy it", e);
        } catch (IOException e) {
            throw new RefusedException(
                    file + " cannot be read (" + e.getMessage() + "): close it in other programs", e);
        }
    }
}
