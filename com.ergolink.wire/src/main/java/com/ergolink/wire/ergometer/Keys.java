package com.ergolink.wire.ergometer;

import com.ergolink.api.Effect;
import com.ergolink.api.Load;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Target;
import com.ergolink.api.driver.Call;
import com.ergolink.wire.ergometer.Command.Invocation;
import com.ergolink.wire.soh.Packet;
import com.ergolink.wire.soh.Request;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Presses keys from afar: with U10, which pushes and releases, or on four-display panels with U00. */
public final class Keys {
    private static final String PUSH_AND_RELEASE = "U10";

    /** No more than this is assumed to be added by one press: 1 km/h, and 1 %. */
    private static final double SPEED_A_PRESS = 1 / 3.6;

    private static final double GRADE_A_PRESS = 1;

    private final Dialogue dialogue;
    private String held = "";

    Keys(Dialogue dialogue) {
        this.dialogue = dialogue;
    }

    /** The command for a panel with these keys. Each press is followed by its release, also if the user gives a P. */
    public static Command command(String keys) {
        String parameter = "key (" + String.join(" ", keys.split("")) + ")";
        return new Command(Effect.MOVES, List.of(parameter), call -> {
            String text = String.join("", call.arguments()).toUpperCase(Locale.ROOT);
            boolean releases = call.function().header().equals(PUSH_AND_RELEASE);
            if (!text.matches(releases ? ".[PR]?" : ".") || keys.indexOf(text.charAt(0)) < 0) {
                throw new RefusedException(call.function().name() + " takes one " + parameter);
            }
            return text.length() == 2 && text.endsWith("R")
                    ? Call.of(Effect.SETTING, call.sending(text))
                    : press(call, text.charAt(0));
        });
    }

    private static Call press(Invocation call, char key) {
        if (key == 'S' || key == 'F') {
            return Call.of(Effect.SETTING, () -> stopWith(call, key));
        }
        boolean startsProgram = key == 'E' && call.function().header().equals(PUSH_AND_RELEASE);
        if (startsProgram) {
            throw new RefusedException(
                    "the start key runs whichever program the terminal shows, without a known bound: set a load instead");
        }
        if ("HRE".indexOf(key) >= 0) {
            throw new RefusedException("the key " + key
                    + " sets whichever load the terminal shows, without a known bound: set a load instead");
        }
        Belt belt = call.belt();
        Load most = key == '+' ? Load.of(Target.SPEED, belt.programSpeed() + SPEED_A_PRESS) : Load.NONE;
        return Call.moving(most, () -> {
            if (key == '+' && belt.programSpeed() == 0) {
                throw new RefusedException(
                        "at standstill + may start a program without a known bound: set a speed first");
            }
            if (key == 'U' && call.dialogue().has("E01")) {
                String grade = call.dialogue().has("E03") ? "E03" : "E01";
                belt.requireAllowed(Target.GRADE, call.dialogue().number(grade) + GRADE_A_PRESS);
            }
            belt.pressGuarded(key);
            return Map.of("key", String.valueOf(key));
        });
    }

    private static Map<String, Object> stopWith(Invocation call, char key) throws IOException {
        try {
            call.dialogue().keys().press(key, request -> request);
        } finally {
            call.drive().ifPresent(Drive::stopKeyPressed);
        }
        return Map.of("key", String.valueOf(key));
    }

    /** Presses a key, never twice, and lets go of it. */
    void press(char key, UnaryOperator<Request> manner) throws IOException {
        if (!dialogue.has(PUSH_AND_RELEASE)) {
            dialogue.exchange(manner.apply(
                    Request.of(new Packet("U00", String.valueOf(key))).once()));
            return;
        }
        Request push =
                manner.apply(Request.of(new Packet(PUSH_AND_RELEASE, key + "P")).once());
        try {
            dialogue.exchange(push.rightAfter(resend -> {
                if (push.guard().isPresent()) {
                    push.guard().get().check(resend);
                }
                held = String.valueOf(key);
            }));
        } finally {
            letGo();
        }
    }

    /** Releases a key that may be down. If a stop comes in between, the stop calls this again. */
    void letGo() throws IOException {
        if (!held.isEmpty()) {
            dialogue.exchange(
                    Request.of(new Packet(PUSH_AND_RELEASE, held + "R")).urgent());
            held = "";
        }
    }

    String held() {
        return held;
    }

    void takeOver(String key) {
        held = key;
    }
}
