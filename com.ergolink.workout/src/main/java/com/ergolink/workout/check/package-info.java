/** The first check of a new machine. */
@NullMarked
package com.ergolink.workout.check;

import org.jspecify.annotations.NullMarked;
