package com.ergolink.wire.ergometer;

import com.ergolink.api.driver.DeviceException;
import com.ergolink.wire.Numbers;
import com.ergolink.wire.soh.Packet;
import com.ergolink.wire.soh.Request;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The stop of a belt: a brisk ramp, speed 0, and the stop key if the speed does not fall. */
final class Braking {
    private static final Packet STANDSTILL = new Packet(Belt.PROGRAM, "0.00");
    private static final Duration TIME_TO_FALL = Duration.ofMillis(1200);

    private final Dialogue dialogue;
    private double lowest;
    private Instant lastFall = Instant.EPOCH;
    private boolean keyPressed;

    Braking(Dialogue dialogue) {
        this.dialogue = dialogue;
    }

    /** Sends the stop, after whatever else could raise the speed again. Only speed 0 gets more than one try at first. */
    void begin(int ramp, List<Packet> first) throws IOException {
        List<Packet> unanswered = new ArrayList<>();
        for (Packet packet : Stream.concat(rampPacket(ramp), first.stream()).toList()) {
            if (dialogue.line().offer(Request.of(packet).urgent().withTries(1)).isEmpty()) {
                unanswered.add(packet);
            }
        }
        Request standstill = Request.of(STANDSTILL).urgent();
        Packet reply = dialogue.line().ask(standstill);
        boolean keyWasHeld = !dialogue.keys().held().isEmpty();
        dialogue.keys().letGo();
        for (Packet packet : unanswered) {
            dialogue.line().offer(Request.of(packet).urgent().withTries(2));
        }
        // The ramp counts from the next speed on, and the reply may have been that of an earlier load.
        if (keyWasHeld || !unanswered.isEmpty() || Numbers.decimal(reply.data()).orElse(1) != 0) {
            dialogue.line().ask(standstill);
        }
        lowest = Math.abs(dialogue.number("S01"));
        lastFall = dialogue.now();
        keyPressed = false;
    }

    private Stream<Packet> rampPacket(int ramp) {
        return dialogue.has(Belt.RAMP) ? Stream.of(new Packet(Belt.RAMP, String.valueOf(ramp))) : Stream.empty();
    }

    /** The lowest that was read since the stop began, in m/s. */
    double speed() {
        return lowest;
    }

    boolean isOver() throws IOException {
        double speed = Math.abs(dialogue.number("S01"));
        if (speed < lowest) {
            lowest = speed;
            lastFall = dialogue.now();
        }
        if (speed == 0) {
            // A belt that has only just been told to start reads 0 too.
            if (dialogue.number(Belt.PROGRAM) == 0) {
                return true;
            }
            dialogue.line().ask(Request.of(STANDSTILL).urgent());
        } else if (dialogue.now().isAfter(lastFall.plus(TIME_TO_FALL))) {
            pressStopKey(speed);
        }
        return false;
    }

    private void pressStopKey(double speed) throws IOException {
        if (keyPressed) {
            throw new DeviceException("its belt does not slow down: use the emergency stop");
        }
        keyPressed = true;
        dialogue.keys().press('S', request -> request);
        lowest = speed;
        lastFall = dialogue.now();
    }

    byte[] blind(int ramp) {
        return Packet.blind(
                Stream.concat(rampPacket(ramp), Stream.of(STANDSTILL)).toList());
    }
}
