/** A recording over time: its readings and gaps, its steps and pauses, and which devices are the subject's. */
@NullMarked
package com.ergolink.results.course;

import org.jspecify.annotations.NullMarked;
