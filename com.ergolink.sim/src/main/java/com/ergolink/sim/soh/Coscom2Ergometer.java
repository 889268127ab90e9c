package com.ergolink.sim.soh;

import com.ergolink.api.Kind;
import com.ergolink.api.Load;
import com.ergolink.api.Target;
import com.ergolink.api.sim.Journal;
import com.ergolink.sim.device.Option;
import com.ergolink.sim.device.Options;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** An h/p/cosmos treadmill, ladder or bicycle with one of the coscom versions from 1.20 to 2.05. */
public final class Coscom2Ergometer extends PacketMachine {
    private static final Option VERSION =
            Option.fixed("version", "2.05", "1\\.[23]0|2\\.0[1345]", "1.20, 1.30, 2.01, 2.03, 2.04 or 2.05");
    private static final Option DAEMON =
            Option.fixed("daemon", "off", "on|off", "on: an earlier program left C00 running");
    public static final List<Option> OPTIONS = options(true, VERSION, DAEMON, Tango.CONNECTED);
    public static final List<Option> BIKE_OPTIONS = options(false, Tango.CONNECTED);

    private static final Duration WHILE_BUSY = Duration.ofMillis(7);

    final int version;
    private final PulseControlProgram pulseProgram;
    private int inclination = 90;
    private long daemon;

    public Coscom2Ergometer(Kind kind, Options options, Instant start) {
        super(kind, options, start);
        version = Integer.parseInt(options.text(VERSION).replace(".", ""));
        pulseProgram = new PulseControlProgram(this);
        offerGeneral();
        new UserTerminal(this).offer();
        if (version >= 201 && options.isOn(Tango.CONNECTED)) {
            new Tango(this).offer();
        }
        if (kind.equals(Kind.BIKE)) {
            offerBrake();
            query("Z02", () -> "0");
        } else {
            offerDrive();
        }
        if (options.isOn(DAEMON)) {
            startDaemon("1" + GS + "X00");
        }
    }

    private void offerGeneral() {
        boolean inDecimetres = mechanics.kind.equals(Kind.LADDER) && version >= 203;
        query("V00", () -> String.valueOf(version));
        query("D00", () -> printf("%6d", (int) (mechanics.distance * (inDecimetres ? 10 : 1))));
        offerBasics();
        if (version >= 130) {
            offerFailsafe();
        }
        if (version >= 203) {
            query(
                    "Y00",
                    () -> String.valueOf(
                            List.of(Kind.TREADMILL, Kind.LADDER, Kind.BIKE).indexOf(mechanics.kind)));
            query("J00", this::weight);
            query("J01", () -> fixed(mechanics.kilojoules, 6, 1));
            query("J02", () -> fixed(mechanics.power, 5, 2));
            query("Z00", () -> options.text(ERROR));
        }
        if (version >= 204) {
            setting("J00", this::weight, kilograms -> mechanics.weight = clamp(kilograms, 1, 300));
        }
        if (version >= 205) {
            function("T01", this::clock, this::setClock);
        }
    }

    private String weight() {
        return String.valueOf((int) mechanics.weight);
    }

    private void setClock(String data) {
        if (!data.matches("\\d\\d:[0-5]\\d:[0-5]\\d")) {
            throw new IllegalArgumentException(data);
        }
        noteRequest(Journal.Type.SETTING);
        mechanics.seconds =
                Stream.of(data.split(":")).mapToInt(Integer::parseInt).reduce(0, (sum, part) -> sum * 60 + part);
    }

    private void offerDrive() {
        boolean ladder = mechanics.kind.equals(Kind.LADDER);
        offerStatus();
        if (version >= 130) {
            offerEmergency();
        }
        if (version >= 130 || ladder) {
            offerRamp();
        }
        if (version >= 203) {
            query("S04", () -> speed(mechanics.topSpeed()));
            query("S05", () -> speed(mechanics.topSpeed()));
            query("Z01", () -> options.is(ERROR, "30") ? "1" : options.is(ERROR, "50") ? "2" : "0");
            offerIncrement();
        }
        if (!ladder) {
            offerTreadmill();
        } else if (version == 130 || version >= 203) {
            offerLadder();
        }
    }

    private void offerTreadmill() {
        offerSpeed();
        offerRecord();
        query("E00", () -> "1");
        query("E01", () -> fixed(mechanics.grade, 3, 1));
        query(
                "E02",
                () -> mechanics.grade == mechanics.targetGrade
                        ? "0"
                        : mechanics.grade < mechanics.targetGrade ? "1" : "2");
        function("E03", () -> fixed(mechanics.targetGrade, 3, 1), data -> {
            load(Load.of(Target.GRADE, number(data)));
            mechanics.targetGrade = clamp(number(data), 0, 25);
        });
        trigger("C00", Journal.Type.SUBSCRIPTION, data -> startDaemon(data.isEmpty() ? "1" + GS + "X00" : data));
        trigger("C01", Journal.Type.SUBSCRIPTION, data -> daemon++);
        if (version >= 203) {
            query("Z02", () -> options.is(ERROR, "21") ? "1" : "0");
        }
        if (version >= 204) {
            trigger("C02", Journal.Type.VIOLATION, data -> {});
        }
        if (version >= 205) {
            setting("D01", () -> printf("%6d", (int) mechanics.distance), metres -> mechanics.distance = metres);
        }
    }

    private void offerLadder() {
        offerSpeed();
        query("I00", () -> "1");
        query("I01", () -> String.valueOf(inclination));
        query("I02", () -> "0");
        function("I03", () -> String.valueOf(inclination), data -> {
            load(Load.NONE);
            inclination = (int) clamp(number(data), 0, 180);
        });
    }

    private void startDaemon(String data) {
        List<String> parts = List.of(data.split(GS));
        Duration period = Duration.ofSeconds((long) Math.max(1, number(parts.get(0))));
        List<String> headers = parts.subList(1, parts.size());
        long number = ++daemon;
        after(period, () -> report(number, period, headers, 0));
    }

    private void report(long number, Duration period, List<String> headers, int next) {
        if (number != daemon) {
            return;
        }
        if (next == headers.size()) {
            after(period, () -> report(number, period, headers, 0));
        } else if (packets.isIdle()) {
            read(headers.get(next)).ifPresent(data -> packets.volunteer(headers.get(next) + data));
            report(number, period, headers, next + 1);
        } else {
            after(WHILE_BUSY, () -> report(number, period, headers, next));
        }
    }

    @Override
    void halt(boolean forgetSpeed) {
        super.halt(forgetSpeed);
        pulseProgram.end();
    }

    @Override
    boolean statusFollowsBelt() {
        return version < 201;
    }

    @Override
    double leastPower() {
        return 0;
    }
}
