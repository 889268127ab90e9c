package com.ergolink.coscom3;

import com.ergolink.api.Limits;
import com.ergolink.api.MachineTraits;
import com.ergolink.api.RefusedException;
import com.ergolink.api.StopCause;
import com.ergolink.api.Target;
import com.ergolink.api.driver.ControlTerms;
import com.ergolink.api.driver.DeviceException;
import com.ergolink.api.driver.Link;
import com.ergolink.api.driver.Machine;
import com.ergolink.api.driver.Observer;
import com.ergolink.api.driver.PreemptedException;
import com.ergolink.wire.Numbers;
import com.ergolink.wire.star.Answer;
import com.ergolink.wire.star.Frame;
import com.ergolink.wire.star.Line;
import com.ergolink.wire.star.Request;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Set;

/** Control of a v3 treadmill, always with the checksum on: one flipped bit makes 2 m/s into 6. */
final class Coscom3Machine implements Machine {
    private static final int DECIMALS = 2;

    /** As brisk as a runner can follow, in m/s². */
    private static final double BRAKING = 1;

    /** Needs no range of accelerations to be right: top speed to standstill in 8 s. */
    private static final int BRAKING_INDEX = 5;

    private static final Duration LONGEST_WAIT = Duration.ofSeconds(1);
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(100);

    private final Link link;
    private final Line line;
    private final Observer observer;
    private final Supplement supplement;
    private final Checksum checksum;
    private final boolean drivable;
    private final Motion motion = new Motion();
    private Limits limits = Limits.DEFAULT;
    private String timeout = "0";
    private boolean held;
    private boolean checksumWasOn;
    private boolean rejected;

    Coscom3Machine(Link link, Line line, Observer observer, Supplement supplement, boolean drivable) {
        this.link = link;
        this.line = line;
        this.observer = observer;
        this.supplement = supplement;
        this.drivable = drivable;
        checksum = new Checksum(line);
    }

    MachineTraits traits() {
        return new MachineTraits(
                supplement.elevation().isPresent() ? Set.of(Target.SPEED, Target.GRADE) : Set.of(Target.SPEED),
                Map.of(),
                true,
                true);
    }

    void heardStatus(int status) {
        motion.follow(status, link.now())
                .ifPresent(sign -> stopped(StopCause.STOP_KEY, "the machine was stopped at its terminal: " + sign));
    }

    void heardRejection() {
        rejected = true;
    }

    private void stopped(StopCause cause, String reason) {
        if (held) {
            held = false;
            observer.stopped(cause, reason);
        }
    }

    private Frame ask(String what, Request request) throws IOException {
        return Published.require(what, line.ask(request).frame());
    }

    private void readStatus() throws IOException {
        Frame reply = ask("DriveStatus", Request.of(Frame.request(Published.DRIVE_STATUS)));
        if (!reply.value().orElse("").strip().matches("[0-3]")) {
            throw new DeviceException("the machine's DriveStatus is none of 0 to 3");
        }
    }

    @Override
    public void takeControl(ControlTerms terms) throws IOException {
        if (!drivable) {
            throw new RefusedException(
                    "MCU4 firmware 4.04.1 to 4.04.4 must not be driven over coscom v3, and the version cannot be"
                            + " read: use coscom v2, or check it and set allow.mcu4 in the settings of com.ergolink.coscom3");
        }
        accept(terms);
        checksumWasOn = checksum.isOn();
        checksum.turn(true);
        ask("the events of its drive", Request.of(Published.subscription(Published.DIRECT_CONTROL, true)));
        readStatus();
        motion.adopt(supplement.driveSpeed());
        ask("the failsafe", Request.of(Frame.request(Published.FAILSAFE, timeout)));
        held = true;
        // Only the next old value shows that it is armed.
        keepAlive();
        if (held) {
            observer.granted();
        }
    }

    @Override
    public void resumeControl(ControlTerms terms) {
        if (!held) {
            throw new RefusedException("the driver before this one did not hand its control over");
        }
        accept(terms);
    }

    private void accept(ControlTerms terms) {
        limits = terms.limits();
        timeout = String.valueOf(terms.failsafe().toMillis() / 100);
    }

    @Override
    public Instant keepAlive() throws IOException {
        if (!held) {
            return link.now();
        }
        Answer answer =
                line.ask(Request.of(Frame.request(Published.FAILSAFE, timeout)).urgent());
        Frame reply = Published.require("the failsafe", answer.frame());
        if (!reply.output(1).or(() -> reply.output(0)).orElse("").strip().equals(timeout)) {
            stopped(StopCause.FAILSAFE, "the machine's failsafe fired");
        }
        line.fence(Published.FAILSAFE);
        return answer.sent();
    }

    @Override
    public double set(Target target, double value) throws IOException {
        double rounded = Numbers.round(value, DECIMALS, limits.range(target));
        if (target == Target.SPEED) {
            setSpeed(rounded, 0, Math.max(0.01, Numbers.floor(limits.acceleration(), DECIMALS)));
        } else {
            Frame request = supplement.elevation().orElseThrow().frame(Numbers.brief(rounded, DECIMALS));
            ask("the grade", Request.of(request).rightAfter(this::check));
            observer.sample(link.now(), Map.of(target.aimed().name(), rounded));
        }
        return rounded;
    }

    /** The acceleration that an index stands for, at most, or else the exact one. */
    double acceleration(int index, double exact) {
        return index == 0 ? exact : supplement.driveSpeed() / Published.RAMP_SECONDS.get(index - 1);
    }

    void setSpeed(double speed, int index, double exact) throws IOException {
        // The drive's real top speed is not known, so an index may be as slow as a sixth of what is assumed.
        rejected = false;
        double slowest = index == 0 ? exact : acceleration(index, 0) / 6;
        ask("the speed", Request.of(driveSpeed(speed, index, exact)).rightAfter(() -> {
            if (rejected && motion.awaitsStart()) {
                // A start that merely went unanswered is not repeated: the stop key may have ended it.
                motion.adopt(0);
            }
            check();
            rejected = false;
            motion.aim(speed, slowest, link.now());
        }));
        rejected = false;
        observer.sample(link.now(), Map.of(Target.SPEED.aimed().name(), speed));
    }

    private static Frame driveSpeed(double speed, int index, double exact) {
        if (!(speed >= 0)) {
            throw new RefusedException("a speed of " + speed + " is never sent");
        }
        return Frame.request(
                Published.SET_DRIVE_SPEED,
                Numbers.brief(speed, DECIMALS),
                String.valueOf(index),
                Numbers.brief(exact, DECIMALS));
    }

    /** Returns right after a fresh status that rules a stop out. If that takes long, the lab comes back with the load. */
    private void check() throws IOException {
        Instant limit = link.now().plus(LONGEST_WAIT);
        while (true) {
            readStatus();
            line.drain();
            if (!held) {
                throw new PreemptedException("the machine was stopped");
            }
            if (!motion.hidesStop() && !line.owes(Published.DRIVE_STATUS)) {
                return;
            }
            ask("HeartRate", Request.of(Frame.request(Published.HEART_RATE)));
            if (link.now().isAfter(limit)) {
                throw new PreemptedException("the belt is still changing its speed");
            }
            line.listen(link.now().plus(BETWEEN_LOOKS));
        }
    }

    @Override
    public void warn() throws IOException {
        ask("the beep", Request.of(Frame.request(Published.BEEP, "30")).tries(3));
    }

    @Override
    public Duration stop() throws IOException {
        if (!drivable) {
            throw new DeviceException("this MCU4 is not driven over coscom v3: press its stop key");
        }
        double speed = held || motion.highest() > 0 ? motion.highest() : supplement.driveSpeed();
        held = false;
        motion.aim(0, BRAKING, link.now());
        boolean exact = sendStop();
        return Duration.ofMillis(
                Math.round(1000 * (exact ? speed / BRAKING : Published.RAMP_SECONDS.get(BRAKING_INDEX - 1))));
    }

    /** Returns whether the machine took the exact deceleration. */
    private boolean sendStop() throws IOException {
        if (line.ask(Request.of(driveSpeed(0, 0, BRAKING)).urgent())
                .frame()
                .fault()
                .isEmpty()) {
            return true;
        }
        ask("the stop", Request.of(driveSpeed(0, BRAKING_INDEX, 0)).urgent());
        return false;
    }

    @Override
    public boolean hasStopped() throws IOException {
        // Braking takes longer than the failsafe, which is to stay armed without firing.
        if (!timeout.equals("0")) {
            line.ask(Request.of(Frame.request(Published.FAILSAFE, timeout)).urgent());
        }
        readStatus();
        if (motion.status() == Motion.CONSTANT || motion.status() == Motion.ACCELERATING) {
            sendStop();
        }
        return motion.status() == Motion.STOPPED;
    }

    @Override
    public void release() throws IOException {
        timeout = "0";
        ask("the failsafe", Request.of(Frame.request(Published.FAILSAFE, timeout)));
        checksum.turn(checksumWasOn);
    }

    @Override
    public byte[] blindStop() {
        return drivable ? driveSpeed(0, BRAKING_INDEX, 0).encode(checksum.isOn()) : new byte[0];
    }

    boolean isHeld() {
        return held;
    }

    Map<String, String> handOver() {
        return Map.of(
                "control.held",
                String.valueOf(held),
                "control.checksum",
                String.valueOf(checksumWasOn),
                "control.motion",
                motion.save());
    }

    void takeOver(Map<String, String> handover) {
        held = Boolean.parseBoolean(handover.get("control.held"));
        checksumWasOn = Boolean.parseBoolean(handover.get("control.checksum"));
        motion.restore(handover.getOrDefault("control.motion", motion.save()));
    }
}
