package com.ergolink.coscom4;

import com.ergolink.api.Capabilities;
import com.ergolink.api.Channel;
import com.ergolink.api.Operation;
import com.ergolink.api.driver.Call;
import com.ergolink.api.driver.Link;
import com.ergolink.api.driver.Machine;
import com.ergolink.api.driver.NoAnswerException;
import com.ergolink.api.driver.Observer;
import com.ergolink.api.driver.Session;
import com.ergolink.wire.star.Frame;
import com.ergolink.wire.star.Head;
import com.ergolink.wire.star.Line;
import com.ergolink.wire.star.Request;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One v4 machine. Its values come as events. Each poll also asks for one variable in turn, which shows that the machine
 * is still there, and gives those who join later the values that never change.
 */
final class Coscom4Session implements Session, Line.Listener {
    private static final String FORMAT_KEY = "coscom4.format";
    private static final String FORMAT = "1";

    private final Link link;
    private final Variant variant;
    private final Observer observer;
    private final Supplier<Extensions> whiteboard;
    private final Line line;
    private final EventSubscription subscription = new EventSubscription();
    private final VariableValues readings;
    private final Permission permission;
    private final Ranges ranges;
    private final Coscom4Machine machine;
    private final Coscom4Calls calls;

    /** Those of the feature matrix, and any other that the machine turns out to have. */
    private final Set<Variable> variables = EnumSet.noneOf(Variable.class);

    private final Deque<Variable> turns = new ArrayDeque<>();
    private Extensions extensions;
    private VendorReadings vendorReadings;
    private List<String> complained = List.of();
    private boolean attached;

    Coscom4Session(Link link, Variant variant, Observer observer, Supplier<Extensions> whiteboard) {
        this.link = link;
        this.variant = variant;
        this.observer = observer;
        this.whiteboard = whiteboard;
        line = new Line(link, List.of(Variable.CONTROL_ALLOWED.head, Variable.CONTROL_STATUS.head), this);
        readings = new VariableValues(observer, subscription, this::offer);
        permission = new Permission(observer, readings);
        ranges = new Ranges(variant);
        machine = new Coscom4Machine(link, line, permission, readings, subscription, ranges);
        calls = new Coscom4Calls(line, machine, readings, subscription);
        extensions = whiteboard.get();
        vendorReadings = new VendorReadings(observer, extensions.on(variant.kind()));
    }

    void begin(Map<String, String> handover) throws IOException {
        Stream.of(Variable.values())
                .filter(variable -> variant.isIn(variable.matrix))
                .forEach(this::offer);
        if (FORMAT.equals(handover.get(FORMAT_KEY))) {
            line.takeOver(handover);
            subscription.takeOver(handover);
            readings.takeOver(handover);
            permission.takeOver(handover);
            ranges.takeOver(handover);
        } else {
            ranges.read(line);
            subscription.choose(line, Variable.fullMask());
        }
        attached = true;
    }

    private void offer(Variable variable) {
        if (!variables.add(variable)) {
            return;
        }
        // A beat is taken from its event alone.
        if (variable != Variable.RR_INTERVAL) {
            turns.add(variable);
        }
        if (attached) {
            observer.capabilitiesChanged();
        }
    }

    @Override
    public void heard(Frame frame, Instant began) {
        Head head = frame.head();
        if (head.type() != Head.EVENT && head.type() != Head.QUERY) {
            return;
        }
        if (head.service() == 0) {
            permission.follow(readings.take(frame, began), link.now());
        } else {
            vendorReadings.take(frame, began);
        }
    }

    @Override
    public void spoiled() {
        observer.skipped();
        // If it held a beat, subscribing again before the next one gets it back.
        subscription.doubt();
    }

    @Override
    public Capabilities capabilities() {
        Stream<Channel> channels = variables.stream()
                .filter(variable -> variable.form != Variable.Form.LIST)
                .map(variable -> variable.channel);
        List<Operation> operations = new ArrayList<>();
        Stream.of(BasicAction.values())
                .filter(action -> variant.isIn(action.matrix))
                .forEach(action -> operations.add(action.operation()));
        variables.forEach(variable -> operations.add(variable.operation()));
        extensions.on(variant.kind()).stream().flatMap(Extensions::operations).forEach(operations::add);
        return new Capabilities(
                Stream.concat(channels, vendorReadings.channels()).toList(), operations, Optional.of(ranges.traits()));
    }

    @Override
    public void poll() throws IOException {
        followWhiteboard();
        line.drain();
        try {
            subscription.repair(line);
            askNext();
        } catch (NoAnswerException silence) {
            // A machine that is switched off forgets its subscription.
            subscription.doubt();
            throw silence;
        }
        vendorReadings.poll(line);
    }

    private void askNext() throws IOException {
        Variable next = turns.remove();
        turns.add(next);
        Frame reply = line.ask(Request.of(Frame.request(next.head))).frame();
        if (ErrorCodes.is(reply, ErrorCodes.NOT_SUPPORTED) && turns.size() > 1) {
            turns.remove(next);
        }
    }

    private void followWhiteboard() {
        Extensions before = extensions;
        extensions = whiteboard.get();
        if (!extensions.equals(before) && !extensions.on(variant.kind()).equals(before.on(variant.kind()))) {
            vendorReadings = new VendorReadings(observer, extensions.on(variant.kind()));
            observer.capabilitiesChanged();
        }
        extensions.complaints().stream()
                .filter(each -> !complained.contains(each))
                .forEach(observer::error);
        complained = extensions.complaints();
    }

    @Override
    public void receive() throws IOException {
        line.drain();
    }

    @Override
    public Call prepare(Operation operation, List<String> arguments) {
        return calls.prepare(operation, arguments, ranges.traits().targets(), extensions.on(variant.kind()));
    }

    @Override
    public Optional<Machine> machine() {
        return Optional.of(machine);
    }

    @Override
    public Map<String, String> handOver() {
        Map<String, String> handover = new TreeMap<>(Map.of(FORMAT_KEY, FORMAT));
        handover.putAll(line.handOver());
        handover.putAll(subscription.handOver());
        handover.putAll(readings.handOver());
        handover.putAll(permission.handOver());
        handover.putAll(ranges.handOver());
        return handover;
    }

    @Override
    public void detach() throws IOException {
        subscription.choose(line, "0");
    }
}
