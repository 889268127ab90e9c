package com.ergolink.web;

import com.ergolink.api.Drivers;
import com.ergolink.api.Lab;
import com.ergolink.api.LabClock;
import com.ergolink.api.Ports;
import com.ergolink.api.archive.Archives;
import com.ergolink.api.check.MachineChecker;
import com.ergolink.api.launch.SavedSettings;
import com.ergolink.api.record.Exports;
import com.ergolink.api.record.Recordings;
import com.ergolink.api.results.Results;
import com.ergolink.api.workout.Runner;
import com.ergolink.api.workout.Workouts;
import java.util.function.Supplier;

/**
 * All that the dashboard uses of Ergolink.
 *
 * @param settings refuses where the framework has no way to save settings
 */
record Services(
        Lab lab,
        LabClock clock,
        Ports ports,
        Drivers drivers,
        Workouts workouts,
        Runner runner,
        MachineChecker checker,
        Recordings recordings,
        Archives archives,
        Results results,
        Exports exports,
        Supplier<SavedSettings> settings) {}
