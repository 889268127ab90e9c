package com.ergolink.wire.ergometer;

import com.ergolink.api.MachineTraits;
import com.ergolink.api.Range;
import com.ergolink.api.StopCause;
import com.ergolink.api.Target;
import com.ergolink.api.driver.DeviceException;
import com.ergolink.wire.Numbers;
import com.ergolink.wire.soh.Packet;
import com.ergolink.wire.soh.Request;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;

/** Control of a bike or a cross trainer. A stop on the machine shows in S20, or as a power that we did not set. */
public final class Brake extends Drive {
    private static final String LOAD_CONTROL = "S20";
    private static final String CADENCE = "S22";
    private static final String POWER = "S23";
    private static final String POWER_RANGE = "brake.range";

    /** Just under the coarsest grid of watts that is known, since a machine may cut a value off and not round it. */
    private static final double WATTS_TOLERANCE = 4.99;

    /** Reads a machine's range of power. */
    @ConsumerType
    @FunctionalInterface
    public interface RangeQuery {
        Optional<Range> ask(Dialogue dialogue) throws IOException;
    }

    private final RangeQuery rangeQuery;
    private final Setpoint program = new Setpoint(WATTS_TOLERANCE);
    private Optional<Range> range = Optional.empty();
    private boolean engaged;
    private boolean watchesPower;

    Brake(Dialogue dialogue, RangeQuery rangeQuery) {
        super(dialogue, Duration.ofMillis(400));
        this.rangeQuery = rangeQuery;
    }

    @Override
    void survey() throws IOException {
        range = rangeQuery.ask(dialogue);
    }

    @Override
    MachineTraits traits() {
        return new MachineTraits(
                Set.of(Target.POWER, Target.CADENCE),
                range.map(watts -> Map.of(Target.POWER, watts)).orElse(Map.of()),
                hasFailsafe(),
                false);
    }

    @Override
    boolean isMoving() throws IOException {
        return dialogue.number(LOAD_CONTROL) != 0;
    }

    @Override
    void begin() throws IOException {
        program.is(dialogue.number(POWER));
        engaged = isMoving();
    }

    @Override
    void judge(String header, Map<String, Double> readings) {
        double value = dialogue.latest(header).orElse(0);
        if (header.equals(POWER) && !program.explains(value)) {
            suspect("its program power became " + Target.POWER.show(value));
        } else if (header.equals(LOAD_CONTROL)) {
            if (engaged && value == 0) {
                suspect("its load control went off");
            }
            engaged = value != 0;
        }
    }

    @Override
    void watch() throws IOException {
        watchesPower = !watchesPower;
        dialogue.number(watchesPower ? POWER : LOAD_CONTROL);
    }

    @Override
    List<String> checks() {
        return List.of(POWER, LOAD_CONTROL);
    }

    @Override
    void explain(String symptom) {
        stopped(StopCause.STOP_KEY, "the machine was stopped at its terminal: " + symptom);
    }

    @Override
    public double set(Target target, double value) throws IOException {
        if (target == Target.CADENCE) {
            return setPlain(CADENCE, target, value);
        }
        String data = dialogue.function(POWER).field().write(Math.max(value, leastPower()), limits.range(target));
        double inForce = program.set(this, POWER, data, resend -> check());
        // Only now, so that an old power is never in force.
        if (!engaged) {
            requireAllowed(target, inForce);
            engage();
        }
        return inForce;
    }

    Map<String, Object> engageAsItIs() throws IOException {
        requireAllowed(Target.POWER, dialogue.number(POWER));
        return engage();
    }

    private Map<String, Object> engage() throws IOException {
        Map<String, Object> reply =
                dialogue.exchange(Request.of(new Packet(LOAD_CONTROL, "1")).rightAfter(resend -> {
                    check();
                    if (resend && !engaged) {
                        refuseSecondStart();
                    }
                }));
        if (dialogue.function(LOAD_CONTROL).field().in(reply) == 0) {
            dialogue.line().doubt(LOAD_CONTROL);
            if (!isMoving()) {
                throw new DeviceException(
                        "it does not switch its load control on: allow remote control in its cockpit");
            }
        }
        engaged = true;
        return reply;
    }

    private double leastPower() {
        return range.map(Range::min).orElse(0.0);
    }

    private List<Packet> stopPackets() {
        return List.of(new Packet(POWER, Numbers.format(leastPower(), 2)), new Packet(LOAD_CONTROL, "0"));
    }

    @Override
    public Duration stop() throws IOException {
        hold = Hold.NONE;
        for (Packet packet : stopPackets()) {
            dialogue.line().ask(Request.of(packet).urgent());
        }
        return Duration.ZERO;
    }

    @Override
    public boolean hasStopped() throws IOException {
        boolean stillEngaged = isMoving();
        if (stillEngaged) {
            stop();
        }
        return !stillEngaged;
    }

    @Override
    public byte[] blindStop() {
        return Packet.blind(stopPackets());
    }

    @Override
    Map<String, String> handOver() {
        Map<String, String> handover = super.handOver();
        handover.put("brake.program", program.save());
        handover.put("brake.engaged", String.valueOf(engaged));
        range.ifPresent(watts -> handover.put(POWER_RANGE, watts.min() + " " + watts.max()));
        return handover;
    }

    @Override
    void takeOver(Map<String, String> handover) {
        super.takeOver(handover);
        program.restore(handover.getOrDefault("brake.program", program.save()));
        engaged = Boolean.parseBoolean(handover.get("brake.engaged"));
        range = Optional.ofNullable(handover.get(POWER_RANGE))
                .map(text -> text.split(" ", 2))
                .map(ends -> new Range(Double.parseDouble(ends[0]), Double.parseDouble(ends[1])));
    }
}
