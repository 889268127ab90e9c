package com.ergolink.wire.ergometer;

import com.ergolink.wire.soh.Packet;
import com.ergolink.wire.soh.Request;
import java.io.IOException;

/** A value that we set on a machine, and expect to read back. While a load is unanswered there are two. */
final class Setpoint {
    private final double tolerance;
    private double value;
    private double underWay = Double.NaN;

    /** Takes how far the machine's own grid may move a value. */
    Setpoint(double tolerance) {
        this.tolerance = tolerance;
    }

    double value() {
        return value;
    }

    /** The most that the machine may be aiming at. */
    double highest() {
        return underWay > value ? underWay : value;
    }

    void sending(double next) {
        underWay = next;
    }

    void is(double inForce) {
        value = inForce;
        underWay = Double.NaN;
    }

    /** Takes a reply that differs from what was sent: it may have been an earlier request's. */
    void mayBe(double inForce) {
        value = inForce;
    }

    /** Takes what was read back, and returns whether it is ours. */
    boolean explains(double read) {
        if (isClose(read, underWay) && !(Math.abs(read - value) < Math.abs(read - underWay))) {
            is(read);
        }
        return isClose(read, value);
    }

    boolean isClose(double one, double other) {
        return (one == 0) == (other == 0) && Math.abs(one - other) <= tolerance;
    }

    /** Sets it with a guarded request, and gives the value in force. */
    double set(Drive drive, String header, String data, Request.Guard guard) throws IOException {
        Field field = drive.dialogue.function(header).field();
        double wanted = field.in(field.values(data).orElseThrow());
        double before = value;
        Request request = Request.of(new Packet(header, data)).rightAfter(resend -> {
            guard.check(resend);
            sending(wanted);
        });
        send(drive.dialogue, request, wanted);
        // The reply to the check, sent twice, passes for that to a request which was lost. A start is never repeated.
        if (value == before && before != 0 && !isClose(value, wanted)) {
            send(drive.dialogue, request, wanted);
        }
        return value;
    }

    private void send(Dialogue dialogue, Request request, double wanted) throws IOException {
        String header = request.packet().header();
        double replied = dialogue.function(header).field().in(dialogue.exchange(request));
        if (isClose(replied, wanted)) {
            is(replied);
        } else {
            mayBe(replied);
            dialogue.line().doubt(header);
            dialogue.number(header);
            is(value);
        }
    }

    String save() {
        return value + " " + underWay;
    }

    void restore(String saved) {
        String[] values = saved.split(" ", 2);
        value = Double.parseDouble(values[0]);
        underWay = Double.parseDouble(values[1]);
    }
}
