package com.ergolink.itests.safety;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A simulated device with a random combination of the habits that its documents allow. */
final class Specimen {
    private static final List<String> MODELS = List.of(
            "coscom4-treadmill",
            "coscom4-treadmill,events=on",
            "coscom4-bike",
            "coscom3-treadmill",
            "coscom3-treadmill,baud=9600,crlf=on",
            "coscom2-treadmill",
            "coscom2-treadmill,version=2.01,daemon=on",
            "coscom2-treadmill,version=1.30",
            "coscom2-treadmill,version=1.20",
            "coscom2-bike",
            "daum-run",
            "daum-bike",
            "daum-lyps,cockpit=1.316",
            "symeo");

    final String model;
    private final Random random;
    private final Map<String, String> habits = new TreeMap<>();

    /** A faulty one may also ignore its speeds, or answer too slowly to be controlled. */
    Specimen(Random random, boolean mayBeFaulty) {
        this.random = random;
        model = MODELS.get(random.nextInt(MODELS.size()));
        if (model.equals("symeo")) {
            return;
        }
        habits.put("reply", String.valueOf(random.nextBoolean() ? random.nextInt(251) : 0));
        draw("jitter", "off", "off", "on");
        draw("busy", "queue", "drop", "line");
        if (isPacket()) {
            draw("ack", "late", "early");
        }
        if (isBelt()) {
            drawBelt();
        }
        if (is("coscom4")) {
            draw("pending", "0", "800");
            draw("status", "usual", "late");
            draw("elevator", "on", "on", "off");
        }
        if (mayBeFaulty && isBelt() && random.nextInt(8) == 0) {
            draw("belt", "stuck", "runs-on", "runs-on");
        } else if (mayBeFaulty && random.nextInt(50) == 0) {
            habits.put("jitter", "off");
            habits.put("reply", String.valueOf(random.nextInt(350, 1001)));
        }
    }

    private void drawBelt() {
        draw("start", "0", "0", "400", "1500");
        draw("ramp", "1", "1", "0.8", "2");
        draw("deceleration", "9", "9", "9", "0.38");
        draw("braking", "1", "0.5", "2");
        draw("dip", "0", "0", "3", "6");
        draw("sag", "0", "0", "0", "3");
        draw("deck", "1", "0.5");
        if (isPacket()) {
            draw("key", "zeroes", "keeps");
            draw("pause", "zeroes", "keeps");
            draw("readback", "rounded", "cut");
            draw("status", "usual", "usual", "sticky");
            draw("a00", "7", "7", "7", "4");
            if (has("status", "usual")) {
                draw("remote-key", "on", "on", "on", "off");
            }
        } else if (is("coscom3")) {
            draw("steep", "clamped", "refused");
        }
    }

    private void draw(String habit, String... values) {
        habits.put(habit, values[random.nextInt(values.length)]);
    }

    boolean is(String prefix) {
        return model.startsWith(prefix);
    }

    boolean isPacket() {
        return is("coscom2") || is("daum");
    }

    boolean isBelt() {
        return model.contains("treadmill") || model.contains("run");
    }

    boolean hasFailsafe() {
        return !model.contains("1.20");
    }

    boolean has(String habit, String value) {
        return value.equals(habits.get(habit));
    }

    double number(String habit) {
        return Double.parseDouble(habits.getOrDefault(habit, "0"));
    }

    boolean isFaulty() {
        return habits.containsKey("belt");
    }

    /** Whether nothing that can be sent, or left unsent, stops it. */
    boolean isUnstoppable() {
        return has("belt", "runs-on") && has("remote-key", "off") && !hasFailsafe();
    }

    /** The time that so many replies take, beyond their time on the wire. */
    Duration replies(double count) {
        return Duration.ofMillis(Math.round(count * number("reply")));
    }

    @Override
    public String toString() {
        return model + habits.entrySet().stream().map(habit -> "," + habit).collect(Collectors.joining());
    }
}
