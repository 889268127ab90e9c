package com.ergolink.api.workout;

import com.ergolink.api.Device;
import com.ergolink.api.RefusedException;
import java.time.Duration;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Reads, makes and checks workouts. A service. Whatever is malformed or too large is refused with a {@link
 * RefusedException} that names the file, the line and the cure.
 */
@ProviderType
public interface Workouts {
    /** The size of the largest file that is read. */
    int MAX_BYTES = 10_000_000;

    /** The standard tests, each with its {@link Workout#id}. */
    List<Workout> builtIn();

    /**
     * Reads what a user names on a command line: anything that {@link #named} takes, or else a file's path. Never pass
     * it a text that came over a network.
     */
    Workout read(String nameOrPath, ReadOptions options);

    /** Reads a file of any {@link WorkoutFormat}: a table (text or .xlsx), ERG, MRC, ZWO, FIT, or one that a bundle has added. The content tells which; the name is only shown. */
    Workout read(String fileName, byte[] content, ReadOptions options);

    /**
     * A built-in test by its id, or a test by its recipe. It touches no file. Recipes are like
     * {@code step:start=8km/h,increment=2km/h,stage=3:00,top=18km/h,pause=30,grade=1} and
     * {@code ramp:start=50W,increment=25W,stage=1:00,top=400W}.
     */
    Workout named(String name);

    /**
     * A step test.
     *
     * @param pause the rest between two stages, for a blood sample; zero for none
     */
    Workout stepTest(Progression progression, Duration pause);

    /** A ramp test. It rises evenly, in stages that only serve the report. */
    Workout rampTest(Progression progression);

    /** Checks every step against the lab's limits and the machine's ranges. Sends nothing. */
    Fit check(Workout workout, Device machine);
}
