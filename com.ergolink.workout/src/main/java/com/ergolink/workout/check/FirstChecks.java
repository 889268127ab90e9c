package com.ergolink.workout.check;

import com.ergolink.api.ControlRequest;
import com.ergolink.api.Device;
import com.ergolink.api.Kind;
import com.ergolink.api.Lab;
import com.ergolink.api.LabClock;
import com.ergolink.api.Load;
import com.ergolink.api.MachineTraits;
import com.ergolink.api.Range;
import com.ergolink.api.RefusedException;
import com.ergolink.api.State;
import com.ergolink.api.Status;
import com.ergolink.api.StopCause;
import com.ergolink.api.Target;
import com.ergolink.api.check.CheckRun;
import com.ergolink.api.check.MachineChecker;
import com.ergolink.workout.run.Ticker;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Starts checks, and stops those that still run when it goes. */
@Component(service = MachineChecker.class)
public final class FirstChecks implements MachineChecker {
    private static final double WALK = 3 / 3.6;
    private static final double FASTEST_WALK = 4 / 3.6;
    private static final double CLIMB = 6 / 60.0;
    private static final double WATTS = 50;

    private final Lab lab;
    private final LabClock clock;
    private final Ticker ticker;
    private final Set<CheckRun> running = ConcurrentHashMap.newKeySet();

    @Activate
    public FirstChecks(@Reference Lab lab, @Reference LabClock clock) {
        this(lab, clock, Ticker.threaded());
    }

    public FirstChecks(Lab lab, LabClock clock, Ticker ticker) {
        this.lab = lab;
        this.clock = clock;
        this.ticker = ticker;
    }

    @Override
    public Load load(Device machine) {
        MachineTraits traits = machine.info()
                .capabilities()
                .machine()
                .orElseThrow(() -> new RefusedException(machine.id() + " only measures, so there is nothing to check"));
        boolean belt = traits.targets().contains(Target.SPEED);
        Target target = belt ? Target.SPEED : Target.POWER;
        double usual = !belt ? WATTS : machine.info().identity().kind().equals(Kind.LADDER) ? CLIMB : WALK;
        double least = traits.ranges().getOrDefault(target, new Range(0, 0)).min();
        if (least > (belt ? FASTEST_WALK : WATTS)) {
            throw new RefusedException(
                    machine.id() + " cannot go below " + target.show(least) + ", which is too much for a check");
        }
        Load load = Load.of(
                target,
                Math.max(least, Math.min(usual, lab.limits().range(target).max())));
        machine.check(load);
        return load;
    }

    @Override
    public CheckRun start(Device machine, ControlRequest request, Path folder, boolean attended) throws IOException {
        Load load = load(machine);
        Status status = machine.status();
        if (status.state() != State.IDLE && status.state() != State.STOPPED) {
            throw new RefusedException(machine.id() + " is not free for a check: " + status.reason());
        }
        FirstCheck check = new FirstCheck(machine, request, load, attended, clock, CheckReport.in(folder));
        running.add(check);
        check.result().whenComplete((result, failure) -> running.remove(check));
        ticker.repeat(check::tick);
        return check;
    }

    @Deactivate
    void deactivate() {
        running.forEach(check -> check.stop(StopCause.SHUTDOWN, "Ergolink is shutting down"));
    }
}
