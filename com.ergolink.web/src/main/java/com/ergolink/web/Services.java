package com.ergolink.web;

import com.ergolink.api.Drivers;
import com.ergolink.api.Lab;
import com.ergolink.api.LabClock;
import com.ergolink.api.record.Recordings;
import com.ergolink.api.workout.Runner;
import com.ergolink.api.workout.Workouts;

/** All that the dashboard uses of Ergolink. */
record Services(Lab lab, LabClock clock, Drivers drivers, Workouts workouts, Runner runner, Recordings recordings) {}
