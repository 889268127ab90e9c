package com.ergolink.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.ergolink.api.Control;
import com.ergolink.api.ControlRequest;
import com.ergolink.api.Device;
import com.ergolink.api.Kind;
import com.ergolink.api.Load;
import com.ergolink.api.MachineTraits;
import com.ergolink.api.Range;
import com.ergolink.api.Target;
import com.ergolink.api.sim.Journal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** A machine on the bench that is under control, and has been sent a moderate load. */
record DrivenMachine(Bench bench, Spy spy, Control control, MachineTraits traits, Target target, double level) {
    static final Duration SETTLING = Duration.ofSeconds(8);

    static DrivenMachine by(Conformance subject) {
        Spy spy = new Spy();
        Bench bench = subject.bench(spy.on(subject.driver()));
        Device device = bench.attach();
        MachineTraits traits =
                device.info().capabilities().machine().orElseThrow(() -> new AssertionError("it declares no machine"));
        Control control = device.takeControl(new ControlRequest("conformance", true));
        bench.keepRenewing(control);
        bench.await(control.granted());
        Target target = traits.targets().contains(Target.SPEED)
                ? Target.SPEED
                : traits.targets().contains(Target.POWER)
                        ? Target.POWER
                        : traits.targets().iterator().next();
        DrivenMachine driven = new DrivenMachine(bench, spy, control, traits, target, moderate(device, traits, target));
        control.confirmStart();
        driven.step(1);
        return driven;
    }

    /** A value that the machine takes, with room above it. */
    static double moderate(Device device, MachineTraits traits, Target target) {
        double usual =
                switch (target) {
                    case SPEED -> device.info().identity().kind().equals(Kind.LADDER) ? 0.3 : 2;
                    case GRADE -> 4;
                    case POWER -> 150;
                    case CADENCE -> 70;
                    case TORQUE -> 20;
                };
        Range range = traits.ranges().getOrDefault(target, new Range(0, Double.MAX_VALUE));
        return Math.max(range.min(), Math.min(usual, range.max() / 1.5));
    }

    /** Sets so many times the moderate load. */
    void step(double factor) {
        bench.await(control.step(Load.of(target, level * factor)));
    }

    DrivenMachine settled() {
        bench.runFor(SETTLING);
        assertThat(control.ended().getNow(null)).as("the end of control").isNull();
        assertThat(aim()).as("what the machine aims at").isCloseTo(level, within(level / 20));
        return this;
    }

    double aim() {
        return bench.machine().target().get(target).orElse(0);
    }

    double actual() {
        return bench.machine().actual().get(target).orElse(0);
    }

    long count(Journal.Type type) {
        return bench.journal().count(type);
    }

    /** Collects what the machine aims at after each load from now on, before the lab can take it back. */
    List<Load> aimsAfterLoads() {
        List<Load> aims = new ArrayList<>();
        afterEachLoad(() -> aims.add(bench.machine().target()));
        return aims;
    }

    void afterEachLoad(Runnable action) {
        bench.journal().listen(entry -> {
            if (entry.type() == Journal.Type.LOAD) {
                bench.after(Duration.ZERO, action);
            }
        });
    }
}
