package com.ergolink.sim.star;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.ergolink.api.Kind;
import com.ergolink.api.sim.Journal;
import com.ergolink.sim.device.Ergometer;
import com.ergolink.sim.device.Option;
import com.ergolink.sim.device.Options;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/** A coscom v4 machine of any variant: its line, its variables, and the permission to control it. */
public final class Coscom4Ergometer extends Ergometer {
    private static final Option CONFIRM = Option.live(
            "confirm",
            "accept",
            "accept|decline|ask",
            "what the person does when control is requested: accept, decline or ask");
    private static final Option EVENTS =
            Option.fixed("events", "off", "on|off", "on: an earlier program left all events on");
    private static final Option ERRORS = Option.live(
            "errors", "", "([ES]\\d{3}(;[ES]\\d{3}){0,5})?", "active errors and service notes, such as E153;S102");
    static final Option SERIAL =
            Option.fixed("serial", "", "[^,]{0,50}", "its serial number; by default made from the seed");
    static final Option REFUSE =
            Option.live("refuse", "", "|111|112|134", "an error code for every load: 111, 112 or 134");
    static final Option SUPPORT = Option.fixed(
            "support",
            "off",
            "on|off",
            "on: it has an invented body-weight support as service 7, as the example extension expects");
    private static final Option PENDING_AFTER =
            Option.fixed("pending", "0", "\\d{1,4}", "the milliseconds until it shows a request for control");
    private static final Option STATUS = Option.fixed(
            "status", "usual", "usual|late", "late: after a stop, ControlStatus says Run until the belt stands");
    static final Option ELEVATOR = Option.fixed("elevator", "on", "on|off", "off: a treadmill that has none");
    static final Option LEAST = Option.fixed("least", "0", "\\d(\\.\\d)?", "a belt's least speed, in km/h");
    public static final List<Option> OPTIONS =
            Option.ofMachine(CONFIRM, EVENTS, ERRORS, SERIAL, REFUSE, SUPPORT, PENDING_AFTER, STATUS, ELEVATOR, LEAST);

    private static final int LONGEST_REQUEST = 64;
    private static final Duration FAILSAFE = Duration.ofSeconds(1);
    private static final Duration TIME_TO_CONFIRM = Duration.ofMillis(200);
    private static final Duration EVENT_INTERVAL = Duration.ofMillis(200);

    private static final int STOP = 0;
    private static final int EMERGENCY = 1;
    private static final int RUN = 2;
    private static final int PAUSE = 3;
    private static final int ALLOWED = 0;
    private static final int PENDING = 1;
    private static final int PAUSED = 2;
    private static final int NOT_ALLOWED = 3;

    final Events events = new Events(this, this::transmit);
    private final Inquiry.Buffer buffer = new Inquiry.Buffer();
    private final Coscom4Actions actions = new Coscom4Actions(this);
    private int status;
    private int allowed = NOT_ALLOWED;
    private Runnable goOn = () -> {};

    public Coscom4Ergometer(Kind kind, Options options, Instant start) {
        super(kind, options, start);
        status = mechanics.isLoaded() ? RUN : STOP;
        offerVariables();
        events.subscribe(options.isOn(EVENTS) ? "1".repeat(22) : "0");
        every(EVENT_INTERVAL, () -> events.tell(index -> true));
        beatLater();
    }

    /** The kinds as in the feature matrix: treadmill, ergometer, ladder, cross trainer, stepper. */
    boolean isAmong(String initials) {
        return initials.indexOf(Character.toUpperCase(mechanics.kind.name().charAt(0))) >= 0;
    }

    /** The kinds that can be told a grade. */
    String withElevator() {
        return options.isOn(ELEVATOR) ? "T" : "";
    }

    private void offerVariables() {
        events.offer(
                0,
                () -> String.valueOf(
                        status == STOP && options.is(STATUS, "late") && mechanics.hasBelt() && mechanics.speed > 0
                                ? RUN
                                : status));
        events.offer(1, () -> String.valueOf(allowed));
        events.offer(16, () -> options.text(ERRORS));
        offer(2, "TBC", 2, mechanics::measuredSpeed);
        offer(3, "TBC", 2, () -> mechanics.targetSpeed);
        offer(4, withElevator(), 2, () -> mechanics.grade);
        offer(5, withElevator(), 2, () -> mechanics.targetGrade);
        offer(6, "TBLCS", 0, () -> mechanics.power);
        offer(7, "BCS", 0, () -> mechanics.targetPower);
        offer(8, "TBLCS", 2, () -> mechanics.kilojoules);
        offer(9, "TBLCS", 2, () -> mechanics.oxygenCost() / 3.5);
        offer(10, "TBLCS", 0, () -> Math.floor(mechanics.seconds));
        offer(11, "TBLC", 2, () -> mechanics.distance);
        offer(12, "BC", 0, () -> mechanics.cadence);
        offer(13, "TLS", 2, () -> mechanics.height);
        offer(14, "TBLCS", 0, heart::shown);
        offer(18, "BC", 2, mechanics::torque);
        offer(19, "BC", 2, actions::targetTorque);
        offer(20, "LS", 0, () -> 203);
        offer(21, "BC", 0, () -> mechanics.targetCadence);
    }

    private void offer(int index, String kinds, int decimals, DoubleSupplier value) {
        if (isAmong(kinds)) {
            events.offer(index, () -> fixed(value.getAsDouble(), 0, decimals));
        }
    }

    private void beatLater() {
        int interval = heart.nextInterval();
        after(Duration.ofMillis(interval), () -> {
            events.beat(heart.shown() > 0 ? interval : 0);
            beatLater();
        });
    }

    @Override
    protected void take(int value) {
        buffer.take(value).ifPresent(message -> respond(message, () -> answer(message)));
    }

    private void answer(String message) {
        Optional<Inquiry> inquiry = Inquiry.verified(message).flatMap(Inquiry::parse);
        if (inquiry.isEmpty()) {
            note(Journal.Type.GARBAGE, message);
            transmit("*R1*F0:" + Refusal.BAD_CHECKSUM + "*R1:Wrong or missing checksum");
            return;
        }
        if (message.length() + "*Z".length() > LONGEST_REQUEST) {
            note(Journal.Type.VIOLATION, "a request of more than 64 bytes: " + message);
            return;
        }
        String reply;
        try {
            reply = actions.serve(inquiry.get());
        } catch (Refusal refusal) {
            if (refusal.code == Refusal.BAD_PARAMETER) {
                note(Journal.Type.VIOLATION, refusal.getMessage() + " in " + message);
            }
            reply = refusal.elements();
        }
        transmit("*" + inquiry.get().head() + reply);
        tellState();
    }

    private void transmit(String body) {
        String bytes = new String(body.getBytes(UTF_8), ISO_8859_1);
        send((Inquiry.withChecksum(bytes) + "*Z").getBytes(ISO_8859_1));
    }

    private void tellState() {
        events.tell(index -> index <= 1);
    }

    void requestControl() {
        if (allowed == ALLOWED || status == EMERGENCY) {
            return;
        }
        after(Duration.ofMillis(options.number(PENDING_AFTER)), this::showRequest);
    }

    private void showRequest() {
        if (allowed == ALLOWED) {
            return;
        }
        allowed = PENDING;
        tellState();
        after(TIME_TO_CONFIRM, () -> {
            if (!options.is(CONFIRM, "ask")) {
                answerControlRequest(options.is(CONFIRM, "accept"));
            }
        });
    }

    void requireControl() {
        if (allowed != ALLOWED) {
            throw new Refusal(Refusal.NOT_ALLOWED, "Control not allowed");
        }
    }

    void start() {
        requireControl();
        if (!options.is(REFUSE, "")) {
            throw new Refusal(options.number(REFUSE), "Command prevented");
        }
        status = RUN;
    }

    void halt() {
        status = status == EMERGENCY ? EMERGENCY : STOP;
        allowed = NOT_ALLOWED;
        mechanics.halt();
        if (failsafe() == Failsafe.ARMED) {
            arm(Duration.ZERO);
        }
    }

    @Override
    protected void onFailsafe() {
        expire();
        halt();
        tellState();
    }

    @Override
    public void set(String option, String value) {
        super.set(option, value);
        if (option.equalsIgnoreCase(ERRORS.name()) && value.contains("E")) {
            halt();
        }
        events.tell(index -> true);
    }

    @Override
    public int baud() {
        return 19_200;
    }

    @Override
    public void pressStop() {
        note(Journal.Type.STOP_KEY, "the stop key");
        halt();
        tellState();
    }

    @Override
    public void emergencyStop(boolean engaged) {
        if (engaged) {
            status = EMERGENCY;
            pressStop();
        } else if (status == EMERGENCY) {
            status = STOP;
            tellState();
        }
    }

    @Override
    public void pause() {
        if (status != RUN) {
            return;
        }
        note(Journal.Type.PAUSE, "the pause key");
        double speed = mechanics.targetSpeed;
        double power = mechanics.targetPower;
        goOn = () -> {
            mechanics.targetSpeed = speed;
            mechanics.acceleration = 0.5;
            mechanics.targetPower = power;
        };
        mechanics.halt();
        status = PAUSE;
        allowed = allowed == ALLOWED ? PAUSED : allowed;
        arm(Duration.ZERO);
        tellState();
    }

    @Override
    public void resume() {
        if (status != PAUSE) {
            return;
        }
        note(Journal.Type.RESUME, "the start key");
        goOn.run();
        status = RUN;
        if (allowed == PAUSED) {
            allow();
        }
        tellState();
    }

    private void allow() {
        allowed = ALLOWED;
        arm(FAILSAFE);
    }

    @Override
    public boolean controlRequested() {
        return allowed == PENDING;
    }

    @Override
    public void answerControlRequest(boolean accept) {
        if (allowed == PENDING) {
            allowed = NOT_ALLOWED;
            if (accept) {
                allow();
            }
            tellState();
        }
    }
}
