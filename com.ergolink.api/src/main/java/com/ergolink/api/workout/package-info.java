/**
 * Workouts: {@link com.ergolink.api.workout.Workouts} reads and checks them, and {@link
 * com.ergolink.api.workout.Runner} runs one as a recorded test.
 */
@Export
@Version("1.1.0")
@NullMarked
package com.ergolink.api.workout;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
