/** Reads workouts and runs them. */
@NullMarked
package com.ergolink.workout;

import org.jspecify.annotations.NullMarked;
