package com.ergolink.wire.ergometer;

import com.ergolink.api.driver.DeviceException;
import com.ergolink.api.driver.NoAnswerException;
import com.ergolink.wire.Numbers;
import com.ergolink.wire.soh.Packet;
import com.ergolink.wire.soh.Request;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The two ways to stop a belt: a brisk ramp to speed 0, and the stop key. The key brakes as the machine sees fit, and
 * ends a pause or a program of the terminal. Each is tried once in a stop; the lab says when the other is due.
 */
final class Braking {
    private static final Packet STANDSTILL = new Packet(Belt.PROGRAM, "0.00");

    private final Dialogue dialogue;
    private int ramp;
    private double speed;
    private boolean slowed;
    private boolean keyed;
    private boolean keyedAhead;
    private boolean keyUnanswered;

    Braking(Dialogue dialogue) {
        this.dialogue = dialogue;
    }

    /** The key was pressed from afar, so the stop that follows must not soften its braking. */
    void keyWasPressed() {
        keyedAhead = true;
    }

    void forget() {
        keyedAhead = false;
    }

    boolean isByKey() {
        return keyed;
    }

    /**
     * Sends the stop.
     *
     * @param first what else could raise the speed again
     * @param paused whether the machine is braking for a pause, which speed 0 would soften
     * @param ours whether we set the belt moving. If not, a program of the terminal may have
     */
    void begin(int brisk, List<Packet> first, boolean paused, boolean ours) throws IOException {
        ramp = brisk;
        slowed = false;
        keyed = keyedAhead;
        keyedAhead = false;
        keyUnanswered = false;
        if (paused) {
            pressKey();
        } else if (!keyed && (!slowDown(first) || (!ours && dialogue.number("S00") != 0))) {
            pressKey();
        }
        speed = Math.abs(dialogue.number("S01"));
    }

    /** Returns whether the machine took the ramp. Only speed 0 gets more than one try at first. */
    private boolean slowDown(List<Packet> first) throws IOException {
        slowed = true;
        List<Packet> unanswered = new ArrayList<>();
        boolean brisk = true;
        for (Packet packet : Stream.concat(rampPacket(ramp), first.stream()).toList()) {
            Optional<Packet> reply =
                    dialogue.line().offer(Request.of(packet).urgent().withTries(1));
            brisk &= reply.filter(this::isGentler).isEmpty();
            if (reply.isEmpty()) {
                unanswered.add(packet);
            }
        }
        Request standstill = Request.of(STANDSTILL).urgent();
        Packet reply = dialogue.line().ask(standstill);
        boolean keyWasHeld = !dialogue.keys().held().isEmpty();
        dialogue.keys().letGo();
        for (Packet packet : unanswered) {
            brisk &= dialogue.line()
                    .offer(Request.of(packet).urgent().withTries(2))
                    .filter(this::isGentler)
                    .isEmpty();
        }
        // The ramp counts from the next speed on, and the reply may have been that of an earlier load.
        if (keyWasHeld || !unanswered.isEmpty() || Numbers.decimal(reply.data()).orElse(1) != 0) {
            dialogue.line().ask(standstill);
        }
        return brisk;
    }

    private boolean isGentler(Packet reply) {
        return reply.header().equals(Belt.RAMP) && Numbers.integer(reply.data()).orElse(0) < ramp;
    }

    private Stream<Packet> rampPacket(int index) {
        return dialogue.has(Belt.RAMP) ? Stream.of(new Packet(Belt.RAMP, String.valueOf(index))) : Stream.empty();
    }

    /** As it was read when the stop began, in m/s. */
    double speed() {
        return speed;
    }

    /** Tries the way that is left, and returns whether there was one. */
    boolean escalate() throws IOException {
        if (keyed && slowed) {
            return false;
        } else if (keyed) {
            slowDown(List.of());
        } else {
            pressKey();
        }
        return true;
    }

    private void pressKey() throws IOException {
        keyed = true;
        try {
            dialogue.keys().press('S', request -> request);
            keyUnanswered = false;
        } catch (NoAnswerException | DeviceException unsure) {
            // A key is never pressed twice blindly. The speed and the status will show whether it was taken.
            keyUnanswered = unsure instanceof NoAnswerException;
        }
    }

    boolean isOver() throws IOException {
        if (dialogue.number("S01") != 0) {
            return false;
        }
        // A belt that has only just been told to start reads 0 too, and a program would start it again.
        if (dialogue.number(Belt.PROGRAM) != 0) {
            dialogue.line().ask(Request.of(STANDSTILL).urgent());
            return false;
        }
        boolean stands = dialogue.number("S00") == 0;
        if (!stands && (!keyed || keyUnanswered)) {
            pressKey();
        }
        return stands;
    }

    byte[] blind(int index) {
        return Packet.blind(
                Stream.concat(rampPacket(index), Stream.of(STANDSTILL)).toList());
    }
}
