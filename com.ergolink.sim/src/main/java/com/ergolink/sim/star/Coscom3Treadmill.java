package com.ergolink.sim.star;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.ergolink.api.Kind;
import com.ergolink.api.Load;
import com.ergolink.api.Target;
import com.ergolink.api.sim.Journal;
import com.ergolink.sim.device.Ergometer;
import com.ergolink.sim.device.Habits;
import com.ergolink.sim.device.Option;
import com.ergolink.sim.device.Options;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * An MCU4 or MCU5 treadmill, as far as the notes on coscom v3 publish it. Any other action is a violation, since nobody
 * knows what it would do. The grammar of the description is made up, as are the errors other than 831.
 */
public final class Coscom3Treadmill extends Ergometer {
    private static final Option BAUD = Option.fixed("baud", "115200", "9600|115200", "9600 or 115200");
    private static final Option MCU = Option.fixed("mcu", "5", "[45]", "the control board: 4 or 5");
    private static final Option CHECKSUM =
            Option.fixed("checksum", "off", "on|off", "on: an earlier program left it on");
    private static final Option CRLF = Option.fixed("crlf", "off", "on|off", "on: an earlier program left CR LF on");
    private static final Option EVENTS = Option.fixed("events", "off", "on|off", "on: an earlier program left them on");
    private static final Option EXTRAS = Option.fixed(
            "extras", "off", "on|off", "on: it has an invented speed s2 V90 and elevation s4 A90, to try settings on");
    private static final Option STEEP = Option.fixed(
            "steep",
            "clamped",
            "clamped|refused",
            "what becomes of a change of speed that is steeper than its deceleration");
    public static final List<Option> OPTIONS = Option.ofMachine(BAUD, MCU, CHECKSUM, CRLF, EVENTS, EXTRAS, STEEP);

    private static final List<String> SERVICES =
            List.of("TreadmillGeneralConfig", "Terminal", "TreadmillMeasures", "Simulated", "TreadmillDirectControl");
    private static final List<Double> RAMP_SECONDS = List.of(131.0, 65.5, 32.8, 16.0, 8.0, 5.0, 3.0);
    private static final int MEASURES = 2;
    private static final int DIRECT_CONTROL = 4;
    private static final int SPEED_OUT_OF_RANGE = 831;

    private final Inquiry.Buffer buffer = new Inquiry.Buffer();
    private final Set<Integer> subscribed = new HashSet<>();
    private boolean checksum;
    private boolean lineEnds;
    private int timeout;
    private int toldStatus;
    private int key;

    public Coscom3Treadmill(Options options, Instant start) {
        super(Kind.TREADMILL, options, start);
        checksum = options.isOn(CHECKSUM);
        lineEnds = options.isOn(CRLF);
        if (options.isOn(EVENTS)) {
            subscribed.addAll(List.of(MEASURES, DIRECT_CONTROL));
        }
        every(Duration.ofMillis(50), this::tellStatus);
        if (options.isOn(EVENTS) || options.isOn(EXTRAS)) {
            every(Duration.ofMillis(500), () -> tell(MEASURES, "*V4:" + heart.shown() + "*V90:" + speed()));
        }
    }

    @Override
    protected void take(int value) {
        buffer.take(value).ifPresent(message -> respond(message, () -> answer(message)));
    }

    private void answer(String message) {
        Optional<Inquiry> inquiry =
                (checksum ? Inquiry.verified(message) : Optional.of(message)).flatMap(Inquiry::parse);
        if (inquiry.isEmpty()) {
            note(Journal.Type.GARBAGE, message);
            transmit("*R1*F0:" + (checksum ? Refusal.BAD_CHECKSUM : Refusal.BAD_PARAMETER), checksum);
            return;
        }
        // As in the sample, the reply to SetProtocolParams is still in the old form.
        boolean withChecksum = checksum;
        String reply;
        try {
            reply = serve(inquiry.get());
        } catch (Refusal refusal) {
            reply = refusal.elements();
        }
        transmit("*" + inquiry.get().head() + reply, withChecksum);
        tellStatus();
    }

    private String serve(Inquiry request) {
        if (request.type() == 'A') {
            return act(request);
        }
        note(request.type() == 'S' ? Journal.Type.SUBSCRIPTION : Journal.Type.QUERY, request.head());
        if (request.type() == 'S') {
            subscribed.remove(request.service());
            subscribed.addAll(request.index() == 1 ? Set.of(request.service()) : Set.of());
            return "";
        }
        return switch ("" + request.type() + request.index() + "s" + request.service()) {
            case "D1s0" -> description();
            case "Q4s2" -> ":" + heart.shown();
            case "Q3s4" -> ":" + status();
            case "Q90s2" -> ":" + speed();
            default -> throw Refusal.notSupported();
        };
    }

    private String speed() {
        return printf("%.2f", mechanics.measuredSpeed());
    }

    private String description() {
        return ":{deviceType=urn:schemas-coscom-org:device:MCU" + options.text(MCU) + "Treadmill:1"
                + SERVICES.stream()
                        .map(name -> " urn:schemas-coscom-org:service:" + name + ":1")
                        .collect(Collectors.joining())
                + "}";
    }

    private String act(Inquiry request) {
        String action = "A" + request.index() + "s" + request.service();
        if (action.equals("A90s4") && options.isOn(EXTRAS)) {
            load(request.as("SetElevation"), Load.of(Target.GRADE, request.number(0)));
            mechanics.targetGrade = request.number(0, 0, 25);
            return "";
        }
        switch (action) {
            case "A0s0" -> {
                note(Journal.Type.SETTING, request.as("SetProtocolParams"));
                request.integer(2, 0, 1);
                lineEnds = request.integer(1, 0, 1) == 1;
                checksum = request.integer(0, 0, 1) == 1;
            }
            case "A5s0" -> {
                return "*O1:" + setFailsafe(request);
            }
            case "A4s1" -> note(Journal.Type.BEEP, request.as("Beep"), request.integer(0, 0, 255));
            case "A2s4" -> setDriveSpeed(request);
            default -> {
                note(Journal.Type.VIOLATION, "the unpublished action " + action);
                throw Refusal.notSupported();
            }
        }
        return "";
    }

    private int setFailsafe(Inquiry request) {
        int old = timeout;
        timeout = request.integer(0, 0, 255);
        note(
                timeout == old && old > 0 ? Journal.Type.FEED : Journal.Type.FAILSAFE_SET,
                request.as("Failsafe"),
                timeout / 10.0);
        arm(Duration.ofMillis(100L * timeout));
        return old;
    }

    private void setDriveSpeed(Inquiry request) {
        double speed = request.number(0);
        if (request.text(0).startsWith("-")) {
            note(Journal.Type.VIOLATION, "a minus sign in " + request.as("SetDriveSpeed"));
        }
        if (speed > 0) {
            load(request.as("SetDriveSpeed"), Load.of(Target.SPEED, speed));
        } else {
            note(Journal.Type.STOP, request.as("SetDriveSpeed"));
        }
        if (speed < 0 || speed > mechanics.topSpeed()) {
            throw new Refusal(SPEED_OUT_OF_RANGE, "Speed out of range");
        }
        int index = request.integer(1, 0, RAMP_SECONDS.size());
        double rate = index == 0 ? request.number(2, 0.04, 2) : mechanics.topSpeed() / RAMP_SECONDS.get(index - 1);
        if (options.is(STEEP, "refused") && rate > options.decimal(Habits.DECELERATION)) {
            throw new Refusal(Refusal.BAD_PARAMETER, "Acceleration out of range");
        }
        mechanics.drive(speed, rate);
    }

    private void load(String what, Load load) {
        noteLoad(what, load);
        if (timeout == 0 || !checksum) {
            note(Journal.Type.VIOLATION, what + " came without " + (checksum ? "a failsafe" : "a checksum"));
        }
    }

    private int status() {
        if (mechanics.speed == mechanics.targetSpeed || mechanics.speed == 0) {
            return mechanics.speed == 0 ? 0 : 1;
        }
        return mechanics.speed < mechanics.targetSpeed ? 2 : 3;
    }

    private void tellStatus() {
        if (status() != toldStatus) {
            toldStatus = status();
            tell(DIRECT_CONTROL, "*V3:" + toldStatus);
        }
    }

    private void tell(int service, String values) {
        if (subscribed.contains(service)) {
            key = key % 9 + 1;
            transmit("*E" + key + "s" + service + values, checksum);
        }
    }

    private void transmit(String body, boolean withChecksum) {
        send(((withChecksum ? Inquiry.withChecksum(body) : body) + "*Z" + (lineEnds ? "\r\n" : ""))
                .getBytes(ISO_8859_1));
    }

    @Override
    protected void onFailsafe() {
        timeout = 0;
        expire();
        mechanics.halt();
        tellStatus();
    }

    @Override
    public int baud() {
        return options.number(BAUD);
    }

    @Override
    public void pressStop() {
        note(Journal.Type.STOP_KEY, "the stop key");
        mechanics.halt();
        tellStatus();
    }
}
