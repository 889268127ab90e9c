package com.acme.treadmill;

import com.ergolink.api.Load;
import com.ergolink.api.Target;
import com.ergolink.api.sim.Journal;
import com.ergolink.api.sim.SimulatedMachine;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The treadmill's side of the protocol. */
public final class TreadmillSimulator implements SimulatedMachine {
    private static final double BRAKING = 1;

    private final String model;
    private final Journal journal = new Journal();
    private final Telegram.Reader reader = new Telegram.Reader();
    private final List<byte[]> answers = new ArrayList<>();
    private Instant now;
    private Instant fed;
    private Duration watchdog = Duration.ZERO;
    private Duration longestUnfed = Duration.ZERO;
    private String state = "FREE";
    private double speed;
    private double target;
    private double acceleration;

    /** An AC1 or an AC2, switched on at a time. */
    public TreadmillSimulator(String model, Instant start) {
        this.model = model;
        now = start;
        fed = start;
    }

    @Override
    public void receive(byte[] bytes, Instant at) {
        runTo(at);
        for (byte each : bytes) {
            reader.take(each & 0xFF)
                    .ifPresent(request -> answers.add(new Telegram(request.tag(), obey(request.text())).bytes()));
        }
    }

    private String obey(String command) {
        fed = now;
        String[] words = command.split(" ");
        if (command.matches("ID|GET")) {
            note(Journal.Type.QUERY, command);
        } else if (command.matches("HOLD \\d{1,4}")) {
            state = "HELD";
            watchdog = Duration.ofMillis(model.equals("AC2") ? Integer.parseInt(words[1]) : 0);
            note(Journal.Type.CONTROL_REQUEST, command);
        } else if (command.matches("SPEED \\d\\.\\d\\d \\d\\.\\d\\d") && !state.equals("FREE")) {
            target = Double.parseDouble(words[1]);
            acceleration = Double.parseDouble(words[2]);
            journal.add(new Journal.Entry(now, Journal.Type.LOAD, command, target(), 0));
        } else if (command.equals("STOP")) {
            brake(state, Journal.Type.STOP);
        } else if (command.equals("FREE")) {
            state = "FREE";
            watchdog = Duration.ZERO;
            note(Journal.Type.SETTING, command);
        } else {
            note(Journal.Type.VIOLATION, command);
            return "ERROR";
        }
        return command.equals("ID") ? model + " 0007" : String.format(Locale.ROOT, "%s %.2f", state, speed);
    }

    private void note(Journal.Type type, String what) {
        journal.add(new Journal.Entry(now, type, what));
    }

    private void brake(String next, Journal.Type why) {
        state = next;
        target = 0;
        acceleration = BRAKING;
        note(why, next);
    }

    @Override
    public List<byte[]> advance(Instant until) {
        runTo(until);
        List<byte[]> sent = List.copyOf(answers);
        answers.clear();
        return sent;
    }

    private void runTo(Instant until) {
        if (!firing().isAfter(until)) {
            move(firing());
            watchdog = Duration.ZERO;
            brake("LOST", Journal.Type.FAILSAFE_FIRED);
        }
        move(until);
    }

    private void move(Instant until) {
        double most = acceleration * Duration.between(now, until).toNanos() / 1e9;
        speed = Math.max(speed - most, Math.min(target, speed + most));
        now = until;
        if (!watchdog.isZero() && Duration.between(fed, now).compareTo(longestUnfed) > 0) {
            longestUnfed = Duration.between(fed, now);
        }
    }

    private Instant firing() {
        return watchdog.isZero() ? Instant.MAX : fed.plus(watchdog);
    }

    @Override
    public Instant due() {
        return answers.isEmpty() ? firing() : now;
    }

    @Override
    public int baud() {
        return 19200;
    }

    @Override
    public Journal journal() {
        return journal;
    }

    @Override
    public void pressStop() {
        brake(state.equals("FREE") ? state : "KEY", Journal.Type.STOP_KEY);
    }

    @Override
    public Load actual() {
        return Load.of(Target.SPEED, speed);
    }

    @Override
    public Load target() {
        return Load.of(Target.SPEED, target);
    }

    @Override
    public Failsafe failsafe() {
        return state.equals("LOST") ? Failsafe.FIRED : watchdog.isZero() ? Failsafe.OFF : Failsafe.ARMED;
    }

    @Override
    public Duration longestUnfed() {
        return longestUnfed;
    }
}
