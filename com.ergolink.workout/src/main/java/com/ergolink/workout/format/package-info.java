/** Turns files and recipes into workouts. Nothing here knows of a machine. */
@NullMarked
package com.ergolink.workout.format;

import org.jspecify.annotations.NullMarked;
