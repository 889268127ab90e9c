package com.ergolink.testkit;

import com.ergolink.api.Load;
import com.ergolink.api.Target;
import com.ergolink.api.sim.Journal;
import com.ergolink.api.sim.SimulatedMachine;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A treadmill with a protocol of one-letter lines, whose belt is at its speed at once. Any line feeds its failsafe. */
final class ToyBelt implements SimulatedMachine {
    private static final Duration FAILSAFE = Duration.ofSeconds(1);

    private final String serial;
    private final Journal journal = new Journal();
    private final StringBuilder line = new StringBuilder();
    private final List<byte[]> replies = new ArrayList<>();
    private Instant now = Bench.START;
    private Instant fed = Bench.START;
    private Duration longestUnfed = Duration.ZERO;
    private Failsafe failsafe = Failsafe.OFF;
    private double speed;

    ToyBelt(String serial) {
        this.serial = serial;
    }

    @Override
    public void receive(byte[] bytes, Instant at) {
        for (byte each : bytes) {
            if (each == '\n') {
                obey(line.toString());
                line.setLength(0);
            } else {
                line.append((char) each);
            }
        }
    }

    private void obey(String command) {
        fed = now;
        if (command.matches("S\\d\\.\\d")) {
            speed = Double.parseDouble(command.substring(1));
            journal.add(new Journal.Entry(now, speed > 0 ? Journal.Type.LOAD : Journal.Type.STOP, command));
        } else if (command.matches("F[01]")) {
            failsafe = command.equals("F1") ? Failsafe.ARMED : Failsafe.OFF;
        } else if (!command.matches("[IV]")) {
            return;
        }
        replies.add(("=" + (command.equals("I") ? serial : speed) + "\n").getBytes(StandardCharsets.US_ASCII));
    }

    @Override
    public List<byte[]> advance(Instant to) {
        now = to;
        if (failsafe == Failsafe.ARMED) {
            longestUnfed = Collections.max(List.of(longestUnfed, Duration.between(fed, now)));
            if (!now.isBefore(fed.plus(FAILSAFE))) {
                failsafe = Failsafe.FIRED;
                speed = 0;
            }
        }
        List<byte[]> due = List.copyOf(replies);
        replies.clear();
        return due;
    }

    @Override
    public Instant due() {
        return !replies.isEmpty() ? now : failsafe == Failsafe.ARMED ? fed.plus(FAILSAFE) : Instant.MAX;
    }

    @Override
    public int baud() {
        return 9600;
    }

    @Override
    public Journal journal() {
        return journal;
    }

    @Override
    public void pressStop() {
        speed = 0;
    }

    @Override
    public Load actual() {
        return Load.of(Target.SPEED, speed);
    }

    @Override
    public Load target() {
        return actual();
    }

    @Override
    public Failsafe failsafe() {
        return failsafe;
    }

    @Override
    public Duration longestUnfed() {
        return longestUnfed;
    }
}
