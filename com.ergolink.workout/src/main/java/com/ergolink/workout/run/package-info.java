/** Checks workouts against a machine, and runs them on it. Nothing here knows of a file format. */
@NullMarked
package com.ergolink.workout.run;

import org.jspecify.annotations.NullMarked;
