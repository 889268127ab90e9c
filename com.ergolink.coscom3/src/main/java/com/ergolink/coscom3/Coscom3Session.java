package com.ergolink.coscom3;

import com.ergolink.api.Capabilities;
import com.ergolink.api.MachineTraits;
import com.ergolink.api.Operation;
import com.ergolink.api.Target;
import com.ergolink.api.driver.Call;
import com.ergolink.api.driver.Link;
import com.ergolink.api.driver.Machine;
import com.ergolink.api.driver.NoAnswerException;
import com.ergolink.api.driver.Observer;
import com.ergolink.api.driver.Session;
import com.ergolink.wire.star.Fault;
import com.ergolink.wire.star.Frame;
import com.ergolink.wire.star.Head;
import com.ergolink.wire.star.Line;
import com.ergolink.wire.star.Request;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One v3 treadmill. Its known variables are polled, and whatever else it sends as events is passed on too. */
final class Coscom3Session implements Session, Line.Listener {
    private static final String FORMAT_KEY = "coscom3.format";
    private static final String FORMAT = "1";
    private static final List<Integer> SERVICES = List.of(Published.DIRECT_CONTROL, Published.MEASURES);

    private final Supplement supplement;
    private final Observer observer;
    private final Line line;
    private final Variables variables;
    private final Coscom3Machine machine;
    private boolean inDoubt;

    Coscom3Session(Link link, Observer observer, Supplement supplement, boolean drivable) {
        this.supplement = supplement;
        this.observer = observer;
        line = new Line(link, List.of(Published.HEART_RATE, Published.DRIVE_STATUS), this);
        line.use(Line.Checksums.OFF);
        variables = new Variables(observer, supplement);
        machine = new Coscom3Machine(link, line, observer, supplement, drivable);
    }

    void begin(Map<String, String> handover) throws IOException {
        if (FORMAT.equals(handover.get(FORMAT_KEY))) {
            line.takeOver(handover);
            machine.takeOver(handover);
        } else {
            connect();
        }
    }

    /** Leaves the checksum as it is. A subscription that is refused costs nothing that polling does not give. */
    private void connect() throws IOException {
        new Checksum(line).find();
        for (int service : SERVICES) {
            line.ask(Request.of(Published.subscription(service, true)));
        }
        if (supplement.eventMask().isPresent()) {
            line.ask(Request.of(supplement.eventMask().get().frame("")))
                    .frame()
                    .fault()
                    .ifPresent(fault -> observer.error("the machine refused event.mask.action: " + fault));
        }
    }

    @Override
    public void heard(Frame frame, Instant began) {
        if (frame.head().type() == Head.REJECTION
                || frame.fault().filter(fault -> fault.code() == Fault.CHECKSUM).isPresent()) {
            machine.heardRejection();
        }
        Double status = variables.take(frame, began).get(Variables.DRIVE_STATUS.name());
        if (status != null) {
            machine.heardStatus(status.intValue());
        }
    }

    @Override
    public void spoiled() {
        observer.skipped();
    }

    @Override
    public Capabilities capabilities() {
        MachineTraits traits = machine.traits();
        return new Capabilities(
                Stream.concat(
                                variables.declare().stream(),
                                traits.targets().stream().map(Target::aimed))
                        .distinct()
                        .toList(),
                Stream.of(Coscom3Function.values())
                        .filter(function -> function != Coscom3Function.SET_ELEVATION
                                || supplement.elevation().isPresent())
                        .map(function -> function.operation)
                        .toList(),
                Optional.of(traits));
    }

    @Override
    public void poll() throws IOException {
        // A machine that was switched off has forgotten its checksum and its subscriptions.
        if (inDoubt && !machine.isHeld()) {
            connect();
        }
        inDoubt = false;
        try {
            for (Head variable : variables.polled()) {
                Published.require(
                        variable.toString(),
                        line.ask(Request.of(Frame.request(variable))).frame());
            }
        } catch (NoAnswerException silence) {
            inDoubt = true;
            throw silence;
        }
    }

    @Override
    public void receive() throws IOException {
        line.drain();
    }

    @Override
    public Call prepare(Operation operation, List<String> arguments) {
        return new Coscom3Calls(line, machine).prepare(operation, arguments);
    }

    @Override
    public Optional<Machine> machine() {
        return Optional.of(machine);
    }

    @Override
    public Map<String, String> handOver() {
        Map<String, String> handover = new TreeMap<>(line.handOver());
        handover.putAll(machine.handOver());
        handover.put(FORMAT_KEY, FORMAT);
        return handover;
    }

    @Override
    public void detach() throws IOException {
        for (int service : SERVICES) {
            line.ask(Request.of(Published.subscription(service, false)));
        }
    }
}
