package com.ergolink.api.workout;

import com.ergolink.api.RefusedException;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A kind of workout file. Register one as a service, and {@link Workouts} reads such files for every front end. Formats
 * are asked from the highest service ranking down, and Ergolink's own rank below zero. It is called on any thread.
 *
 * <p>The content comes from outside, has at most {@link Workouts#MAX_BYTES} bytes, and must not be changed.
 */
@ConsumerType
public interface WorkoutFormat {
    /** As people call it, such as {@code ZWO}. */
    String name();

    /** Whether the content is meant to be of this format, even if it is faulty. It should be quick. */
    boolean recognises(byte[] content);

    /**
     * Reads content that it has recognised. Whatever is assumed or passed over goes into {@link Workout#notes}.
     *
     * @param fileName only for messages and the workout's name; never open it
     * @throws RefusedException with the file, the place and the cure, if any step is unclear
     */
    Workout read(String fileName, byte[] content, ReadOptions options);
}
