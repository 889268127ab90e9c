package com.ergolink.sim.soh;

import com.ergolink.api.Kind;
import com.ergolink.api.Load;
import com.ergolink.api.sim.Journal;
import com.ergolink.sim.device.Option;
import com.ergolink.sim.device.Options;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** A daum premium or medical ergo_bike, ergo_lyps or ergo_run, with the quirks that are known from the field. */
public final class DaumErgometer extends PacketMachine {
    private static final Option COCKPIT = Option.fixed(
            "cockpit", "2.000", "[12]\\.\\d{3}", "its version: X70 and L70 need 1.380, M71 and M72 need 2.000");
    public static final List<Option> OPTIONS = options(true, COCKPIT);

    private static final double LEAST_WATTS = 25;
    private static final double EFFICIENCY = 0.25;

    private int gear = 10;
    private int bikeType;

    public DaumErgometer(Kind kind, Options options, Instant start) {
        super(kind, options, start);
        double cockpit = Double.parseDouble(options.text(COCKPIT));
        query("V00", () -> "201");
        query("V70", () -> "Version " + options.text(COCKPIT));
        query("Y00", () -> kind.equals(Kind.TREADMILL) ? "0" : kind.equals(Kind.BIKE) ? "2" : "7");
        query("Z00", () -> options.text(ERROR));
        query("D00", () -> printf("%6d", (int) mechanics.distance));
        offerBasics();
        offerFailsafe();
        offerKeys("+-UDEFS");
        offerRecord();
        if (cockpit >= 1.380) {
            query("X70", this::trainingData);
        }
        if (mechanics.hasBelt()) {
            offerBelt();
        } else {
            offerBrake();
        }
        if (cockpit >= 2 && !mechanics.hasBelt()) {
            function("M71", () -> String.valueOf(gear), data -> {
                load(Load.NONE);
                gear = (int) clamp(number(data), 1, 28);
            });
        }
        if (cockpit >= 2 && kind.equals(Kind.BIKE)) {
            setting("M72", () -> String.valueOf(bikeType), type -> bikeType = (int) clamp(type, 0, 2));
        }
    }

    private void offerBelt() {
        offerStatus();
        offerSpeed();
        offerEmergency();
        offerRamp();
        offerIncrement();
        query("S04", () -> speed(mechanics.topSpeed()));
        query("E00", () -> printf("%6d", 1));
        query("E01", () -> fixed(mechanics.grade, 3, 1));
        query("I00", () -> "0");
    }

    @Override
    Optional<String> serve(String header, String data) {
        if (header.equals("M70")) {
            note(Journal.Type.VIOLATION, "M70 leaves the protocol");
        }
        if (!header.equals("L70") || read("X70").isEmpty()) {
            return super.serve(header, data);
        }
        note(Journal.Type.QUERY, header + " " + data);
        return Optional.of(
                switch (data) {
                    case "L" -> limits(data, 40, 220, 160);
                    case "S" -> limits(data, 0, 22, 5);
                    case "W" -> limits(data, LEAST_WATTS, 1000, 50);
                    case "E" -> limits(data, 0, 15, 0);
                    case "A" -> limits(data, 1, 7, 3);
                    default -> "";
                });
    }

    private static String limits(String letter, double least, double most, double usual) {
        return String.join(GS, letter, fixed(least, 5, 2), fixed(most, 5, 2), fixed(usual, 5, 2));
    }

    /** A bike's speed is in m/s and a standing bike gives its set power, as in the field; a belt's is as documented. */
    private String trainingData() {
        boolean standing = !mechanics.hasBelt() && mechanics.cadence == 0;
        return String.join(
                GS,
                String.valueOf((int) mechanics.seconds),
                String.valueOf(heart.shown()),
                fixed(mechanics.measuredSpeed() * (mechanics.hasBelt() ? 3.6 : 1), 5, 2),
                fixed(mechanics.grade, 4, 1),
                String.valueOf((int) mechanics.distance),
                fixed(mechanics.cadence, 4, 1),
                String.valueOf(Math.round(standing ? programPower : mechanics.power)),
                fixed(mechanics.kilojoules, 4, 1),
                fixed(mechanics.kilojoules / EFFICIENCY, 4, 1),
                fixed(mechanics.torque(), 4, 1),
                String.valueOf(mechanics.hasBelt() ? 1 : gear + 1),
                "1",
                standing ? "0" : "1",
                "");
    }

    @Override
    boolean statusFollowsBelt() {
        return true;
    }

    @Override
    double leastPower() {
        return LEAST_WATTS;
    }
}
