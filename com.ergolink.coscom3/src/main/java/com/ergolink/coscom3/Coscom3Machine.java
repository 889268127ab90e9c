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
import com.ergolink.api.driver.Motion;
import com.ergolink.api.driver.NoAnswerException;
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
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/** Control of a v3 treadmill, always with the checksum on: one flipped bit makes 2 m/s into 6. */
final class Coscom3Machine implements Machine {
    private static final int DECIMALS = 2;

    /** As brisk as a runner can follow, in m/s². */
    private static final double BRAKING = 1;

    /** Needs no range of accelerations to be right: top speed to standstill in 8 s. */
    private static final int BRAKING_INDEX = 5;

    /** The gentlest index that is still worth trying for a stop, on a machine that refuses brisker ones. */
    private static final int GENTLEST_INDEX = 3;

    private static final int SPEED_OUT_OF_RANGE = 831;
    private static final int MOST_CHECKS = 5;

    /** Where a reply may take longer than this, a check and a load in a row would leave the failsafe unfed for over 400 ms. */
    private static final Duration SLOW = Duration.ofMillis(105);

    /** By DriveStatus. */
    private static final List<Motion> MOTIONS =
            List.of(Motion.AT_REST, Motion.STEADY, Motion.SPEEDING_UP, Motion.SLOWING);

    private final Link link;
    private final Line line;
    private final Observer observer;
    private final Supplement supplement;
    private final Checksum checksum;
    private final boolean drivable;
    private Motion motion = Motion.AT_REST;

    /** The speed last sent, and the most that the belt can be doing, in m/s. */
    private double target;

    private double highest;
    private boolean startUnanswered;
    private Limits limits = Limits.DEFAULT;
    private String timeout = "0";
    private boolean held;
    private boolean checksumWasOn;
    private boolean feeding;
    private Instant fed = Instant.EPOCH;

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
        if (status >= 0 && status < MOTIONS.size()) {
            boolean wasSlowing = motion == Motion.SLOWING;
            motion = MOTIONS.get(status);
            startUnanswered &= motion == Motion.AT_REST;
            highest = wasSlowing && motion != Motion.SLOWING && held ? target : highest;
            observer.motion(motion);
        }
    }

    void heardRejection() {
        startUnanswered = false;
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
        target = 0;
        highest = motion == Motion.AT_REST ? 0 : supplement.driveSpeed();
        startUnanswered = false;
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
        // The lab asks for a feed ahead of any request, and a second one would lengthen the time from check to load.
        if (!feeding) {
            feeding = true;
            try {
                feed();
            } finally {
                feeding = false;
            }
            line.fence(Published.FAILSAFE);
        }
        return fed;
    }

    private void feed() throws IOException {
        Answer answer =
                line.ask(Request.of(Frame.request(Published.FAILSAFE, timeout)).urgent());
        Frame reply = Published.require("the failsafe", answer.frame());
        if (!reply.output(1).or(() -> reply.output(0)).orElse("").strip().equals(timeout)) {
            stopped(StopCause.FAILSAFE, "the machine's failsafe fired");
        }
        fed = answer.sent();
        observer.fed(fed);
    }

    @Override
    public double set(Target which, double value) throws IOException {
        double rounded = Numbers.round(value, DECIMALS, limits.range(which));
        if (which == Target.SPEED) {
            setSpeed(rounded, 0, Math.max(0.01, Numbers.floor(limits.acceleration(), DECIMALS)));
        } else {
            Frame request = supplement.elevation().orElseThrow().frame(Numbers.brief(rounded, DECIMALS));
            ask("the grade", Request.of(request).rightAfter(this::check));
            observer.sample(link.now(), Map.of(which.aimed().name(), rounded));
        }
        return rounded;
    }

    /** The acceleration that an index stands for, at most, or else the exact one. */
    double acceleration(int index, double exact) {
        return index == 0 ? exact : supplement.driveSpeed() / Published.RAMP_SECONDS.get(index - 1);
    }

    void setSpeed(double speed, int index, double exact) throws IOException {
        Frame reply = line.ask(Request.of(driveSpeed(speed, index, exact)).rightAfter(() -> {
                    check();
                    if (startUnanswered && speed > 0) {
                        stopped(
                                StopCause.LINK_LOST,
                                "the start went unanswered, and is not repeated in case the stop key ended it");
                        throw new PreemptedException("the start went unanswered");
                    }
                    startUnanswered = speed > 0 && motion == Motion.AT_REST;
                    target = speed;
                    highest = Math.max(highest, speed);
                }))
                .frame();
        startUnanswered = false;
        // Its range of accelerations cannot be read, so where it refuses ours, an index has to do.
        OptionalInt gentler = IntStream.rangeClosed(1, Published.RAMP_SECONDS.size())
                .filter(each -> acceleration(each, 0) <= exact)
                .max();
        if (index == 0
                && gentler.isPresent()
                && reply.fault()
                        .filter(fault -> fault.code() != SPEED_OUT_OF_RANGE)
                        .isPresent()) {
            setSpeed(speed, gentler.getAsInt(), 0);
            return;
        }
        Published.require("the speed", reply);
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

    /** Returns right after a fresh status, by which the lab lets the load pass or not. */
    private void check() throws IOException {
        for (int count = 0; count < MOST_CHECKS; count++) {
            readStatus();
            long mishaps = line.mishaps();
            if (isSlow()) {
                // The drive's events cover this one exchange.
                keepAlive();
            }
            line.drain();
            if (!held) {
                throw new PreemptedException("the machine was stopped");
            }
            if (line.owes(Published.DRIVE_STATUS)) {
                ask("HeartRate", Request.of(Frame.request(Published.HEART_RATE)));
            } else if (line.mishaps() == mishaps) {
                return;
            }
        }
        throw new NoAnswerException("the line is too bad to see the stop key: check the cable");
    }

    private boolean isSlow() {
        return link.patience(0).compareTo(SLOW) > 0;
    }

    /** The status, and on a slow machine a feed on either side of it. */
    @Override
    public int exchangesBefore(Target which) {
        return 2;
    }

    @Override
    public void look() throws IOException {
        ask("DriveStatus", Request.of(Frame.request(Published.DRIVE_STATUS)).tries(2));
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
        double speed = held || highest > 0 ? highest : supplement.driveSpeed();
        held = false;
        target = 0;
        int index = sendStop();
        return Duration.ofMillis(
                Math.round(1000 * (index == 0 ? speed / BRAKING : Published.RAMP_SECONDS.get(BRAKING_INDEX - 1))));
    }

    /** Returns the index that the machine took; 0 for the exact deceleration. */
    private int sendStop() throws IOException {
        Frame reply = line.ask(Request.of(driveSpeed(0, 0, BRAKING)).urgent()).frame();
        int index = 0;
        for (int next = BRAKING_INDEX; next >= GENTLEST_INDEX && reply.fault().isPresent(); next--) {
            index = next;
            reply = line.ask(Request.of(driveSpeed(0, index, 0))).frame();
        }
        Published.require("the stop", reply);
        return index;
    }

    @Override
    public boolean hasStopped() throws IOException {
        // Braking takes longer than the failsafe, which is to stay armed without firing.
        if (!timeout.equals("0")) {
            line.ask(Request.of(Frame.request(Published.FAILSAFE, timeout)).urgent());
        }
        readStatus();
        return motion == Motion.AT_REST;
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
                "control.speeds",
                target + " " + highest + " " + motion);
    }

    void takeOver(Map<String, String> handover) {
        held = Boolean.parseBoolean(handover.get("control.held"));
        checksumWasOn = Boolean.parseBoolean(handover.get("control.checksum"));
        String[] speeds = handover.getOrDefault("control.speeds", "0 " + supplement.driveSpeed() + " STEADY")
                .split(" ", -1);
        target = Double.parseDouble(speeds[0]);
        highest = Double.parseDouble(speeds[1]);
        motion = Motion.valueOf(speeds[2]);
    }
}
