package com.ergolink.cli;

import com.ergolink.api.Device;
import com.ergolink.api.Event;
import com.ergolink.api.Lab;
import com.ergolink.api.MachineTraits;
import com.ergolink.api.Message;
import com.ergolink.api.State;
import com.ergolink.api.Status;
import com.ergolink.api.StopOutcome;
import com.ergolink.api.Subscriber;
import com.ergolink.api.Subscription;
import com.ergolink.api.workout.Phase;
import com.ergolink.cli.terminal.Screen;
import com.ergolink.cli.terminal.Text;
import com.ergolink.common.text.Stopwatch;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells the operator what happens in the lab. */
final class Narrator implements Subscriber {
    private static final String MAY_BE_MOVING = " THE MACHINE MAY STILL BE MOVING: use its emergency stop.";

    private static final int SECONDS_FOR_AN_OWED_STOP = 60;

    private final Screen screen;
    private final Units units;

    Narrator(Screen screen, Units units) {
        this.screen = screen;
        this.units = units;
    }

    static Subscription follow(Invocation invocation) {
        Narrator narrator = new Narrator(invocation.screen(), invocation.units());
        return invocation.keep(invocation.service(Lab.class).subscribe(narrator));
    }

    /**
     * For a command that drives a machine: it has introduced the devices already, and raises the alarm itself, as its
     * last word.
     */
    static Subscription followNews(Invocation invocation) {
        Lab lab = invocation.service(Lab.class);
        Set<String> known = lab.devices().stream().map(Device::id).collect(Collectors.toCollection(HashSet::new));
        Narrator narrator = new Narrator(invocation.screen(), invocation.units());
        return invocation.keep(lab.subscribe(message -> {
            if (message instanceof Event event
                    && !(event.type().equals(Event.ATTACHED)
                            && known.remove(event.device().orElse("")))
                    && !event.details().containsKey("confirmed")) {
                narrator.accept(event);
            }
        }));
    }

    /** A machine without a failsafe runs on until the stop that it is owed reaches it, so the program stays for that. */
    static void awaitOwedStop(Invocation invocation, Device machine) throws InterruptedException {
        if (machine.alarm().isEmpty()
                || machine.info()
                        .capabilities()
                        .machine()
                        .filter(MachineTraits::failsafe)
                        .isPresent()) {
            return;
        }
        Screen screen = invocation.screen();
        screen.warn(
                "It has no failsafe. Check its cable: for up to a minute, the stop is sent again as soon as it answers.");
        for (int second = 0;
                second < SECONDS_FOR_AN_OWED_STOP && machine.alarm().isPresent();
                second++) {
            // A Ctrl-C that caused the stop must not also cut its delivery short.
            TimeUnit.SECONDS.sleep(1);
        }
        if (machine.alarm().isEmpty()) {
            screen.warn(machine.id() + " has now taken the stop, and is at rest.");
        } else {
            screen.alarm(machine.id() + " could not be stopped." + MAY_BE_MOVING);
        }
    }

    static void raiseAlarm(Screen screen, StopOutcome stop) {
        if (stop.alarm()) {
            raiseAlarm(screen, stop.device());
        }
    }

    static void raiseAlarm(Screen screen, String device) {
        screen.alarm(device + " did NOT confirm the stop." + MAY_BE_MOVING);
    }

    @Override
    public void accept(Message message) {
        if (!(message instanceof Event event)) {
            return;
        }
        String device = event.device().map(id -> id + ": ").orElse("");
        switch (event.type()) {
            case Event.ATTACHED ->
                screen.say(device + event.text("driver") + " " + event.text("kind") + " on " + event.text("port")
                        + (event.text("baud").isEmpty() ? "" : " at " + event.text("baud") + " baud"));
            case Event.DETACHED -> screen.warn(device + "detached: " + event.text("reason"));
            case Event.SWAPPED -> screen.say(device + "now on " + event.text("driver") + " " + event.text("version"));
            case Event.STATE -> tellState(device, event);
            case Event.ALARM -> {
                if (Objects.equals(event.details().get("raised"), false)) {
                    screen.warn(device + "the alarm is over: " + event.text("reason"));
                }
            }
            case Event.WARNING -> screen.warn(device + "ATTENTION: " + warning(event));
            case Event.STEP -> screen.say(stage(event));
            case Event.PHASE -> screen.say(phase(event));
            case Event.MARKER -> screen.say("Marker: " + event.text("text") + prefixed(" ", event.text("value")));
            case Event.ERROR -> screen.error(device + error(event));
            default -> {}
        }
    }

    /** Numbered as in the results, where the runner says how. */
    private String stage(Event event) {
        String number = event.text(event.details().containsKey("stage_number") ? "stage_number" : "stage");
        if (event.details().containsKey("pause")) {
            return number.equals("0") ? "Pause" : "Pause after stage " + number;
        }
        String label = event.text("label");
        return "Stage " + number + (label.equals("stage " + number) ? "" : prefixed(" ", label))
                + prefixed(": ", units.show(event.details()));
    }

    private static String phase(Event event) {
        return (event.text("phase").equals(Phase.REST.word()) ? "Rest" : "Recovery")
                + (event.details().get("duration") instanceof Number planned
                        ? " for " + Stopwatch.show(planned.doubleValue())
                        : "");
    }

    private void tellState(String device, Event event) {
        String state = event.text("state");
        String text = device + state.replace('_', ' ') + prefixed(": ", event.text("reason"));
        if (Objects.equals(event.details().get("alarm"), true)) {
            screen.alarm(text + "." + MAY_BE_MOVING);
        } else if (Stream.of(State.PENDING, State.AWAITING_START, State.PAUSED, State.SILENT)
                        .anyMatch(notable -> notable.word().equals(state))
                || text.contains(Status.SLOW_TO_STOP)) {
            screen.warn(text);
        } else if (!state.equals(State.DETACHED.word())) {
            screen.say(text);
        }
    }

    private String warning(Event event) {
        String load = event.details().get("load") instanceof Map<?, ?> values ? units.show(values) : "";
        String when =
                event.details().get("in") instanceof Number in ? Text.number(in.doubleValue(), 0) + " s" : "a moment";
        return (load.isEmpty() ? "the load changes" : load) + " in " + when;
    }

    private static String error(Event event) {
        return placed(event.text("port") + event.text("file"), event.text("message"));
    }

    /** A reason with its port or file in front, unless it names that itself. */
    static String placed(String place, String reason) {
        return reason.contains(place) ? reason : place + ": " + reason;
    }

    private static String prefixed(String prefix, String text) {
        return text.isEmpty() ? "" : prefix + text;
    }
}
