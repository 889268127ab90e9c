package com.ergolink.coscom4;

import com.ergolink.api.Limits;
import com.ergolink.api.RefusedException;
import com.ergolink.api.StopCause;
import com.ergolink.api.Subject;
import com.ergolink.api.Target;
import com.ergolink.api.coscom4.ServiceAction;
import com.ergolink.api.driver.ControlTerms;
import com.ergolink.api.driver.DeviceException;
import com.ergolink.api.driver.Link;
import com.ergolink.api.driver.Machine;
import com.ergolink.api.driver.NoAnswerException;
import com.ergolink.api.driver.PreemptedException;
import com.ergolink.coscom4.Permission.Phase;
import com.ergolink.wire.Numbers;
import com.ergolink.wire.star.Answer;
import com.ergolink.wire.star.Fault;
import com.ergolink.wire.star.Frame;
import com.ergolink.wire.star.Line;
import com.ergolink.wire.star.Request;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Control of a v4 machine: the handshake, the feeds, the loads and the stop. {@link Permission} keeps the state. */
final class Coscom4Machine implements Machine {
    private static final int LONGEST_MESSAGE = 45;
    private static final int TRIES = 5;
    private static final String WARNING_BEEP = "30";

    /** In m/s². The machine does not tell how it brakes; this only says when its stop counts as slow. */
    private static final double ASSUMED_BRAKING = 0.25;

    private final Link link;
    private final Line line;
    private final Permission permission;
    private final VariableValues readings;
    private final EventSubscription subscription;
    private final Ranges ranges;
    private Limits limits = Limits.DEFAULT;
    private boolean stopConfirmed;

    Coscom4Machine(
            Link link,
            Line line,
            Permission permission,
            VariableValues readings,
            EventSubscription subscription,
            Ranges ranges) {
        this.link = link;
        this.line = line;
        this.permission = permission;
        this.readings = readings;
        this.subscription = subscription;
        this.ranges = ranges;
    }

    @Override
    public void takeControl(ControlTerms terms) throws IOException {
        accept(terms);
        subscription.widen(line);
        line.drain();
        stopConfirmed = false;
        permission.asking();
        deliver(requestFor(terms.controller()));
        permission.delivered(link.now());
        keepAlive();
    }

    @Override
    public void resumeControl(ControlTerms terms) {
        if (permission.phase() == Phase.NONE) {
            throw new RefusedException("the driver before this one did not hand its control over");
        }
        accept(terms);
    }

    private void accept(ControlTerms terms) {
        if (ranges.traits().targets().contains(Target.SPEED)) {
            ranges.acceleration(terms.limits());
        }
        limits = terms.limits();
    }

    /** RequestControl with as much of a message as fits, cut between two characters. */
    static Frame requestFor(String message) {
        int[] characters = message.replaceAll("\\p{Cc}", " ")
                .codePoints()
                .limit(LONGEST_MESSAGE)
                .toArray();
        for (int count = characters.length; ; count--) {
            Frame frame = BasicAction.REQUEST_CONTROL.with(new String(characters, 0, count));
            if (frame.encode(true).length <= Parameters.LONGEST_REQUEST) {
                return frame;
            }
        }
    }

    /** Resends the request only if the machine shows no sign of it, since a person must not be asked twice. */
    private void deliver(Frame request) throws IOException {
        for (int tries = 1; ; tries++) {
            try {
                ErrorCodes.require(
                        "RequestControl", line.ask(Request.of(request).once()).frame());
                return;
            } catch (NoAnswerException unanswered) {
                read(Variable.CONTROL_ALLOWED);
                if (permission.hasReacted()) {
                    return;
                }
                if (tries == TRIES) {
                    throw unanswered;
                }
            }
        }
    }

    /** Asks for control that nobody will use. */
    Frame requestInVain(String message) throws IOException {
        permission.end();
        return line.ask(Request.of(requestFor(message)).once()).frame();
    }

    @Override
    public Instant keepAlive() throws IOException {
        line.drain();
        if (permission.phase() == Phase.PENDING || permission.phase() == Phase.PAUSED) {
            read(Variable.CONTROL_ALLOWED);
        }
        if (permission.phase() == Phase.HELD) {
            feed();
        }
        return permission.phase() == Phase.HELD ? permission.lastFed() : link.now();
    }

    private void feed() throws IOException {
        Answer answer = line.ask(Request.of(BasicAction.RESET_FAILSAFE.with()).urgent());
        Optional<Fault> fault = answer.frame().fault();
        if (fault.isEmpty()) {
            permission.fed(answer.sent());
            line.fence(BasicAction.RESET_FAILSAFE.head);
        } else if (fault.get().code() == ErrorCodes.NOT_ALLOWED) {
            findOutWhy();
        } else {
            permission.stop(StopCause.DEVICE_ERROR, ErrorCodes.explain("ResetFailsafe", fault.get()));
        }
    }

    /** The machine refused for want of permission. Unless an event has told why, it was lost. */
    private void findOutWhy() throws IOException {
        if (permission.phase() == Phase.HELD) {
            read(Variable.CONTROL_STATUS);
        }
        if (permission.phase() == Phase.HELD) {
            read(Variable.CONTROL_ALLOWED);
        }
    }

    private int read(Variable variable) throws IOException {
        Frame reply = ErrorCodes.require(
                variable.title,
                line.ask(Request.of(Frame.request(variable.head))).frame());
        return Numbers.integer(reply.value().orElse(""))
                .orElseThrow(() -> new DeviceException("the machine's " + variable.title + " is no number"));
    }

    /** Sends what needs control. Before each try, the events that have arrived get their say. */
    Frame command(Request request) throws IOException {
        line.drain();
        if (permission.phase() == Phase.HELD && !permission.isFed()) {
            feed();
        }
        Frame reply = line.ask(request.guardedBy(this::requireControl)).frame();
        if (ErrorCodes.is(reply, ErrorCodes.NOT_ALLOWED)) {
            findOutWhy();
            requireControl();
        }
        return reply;
    }

    private void requireControl() throws PreemptedException {
        if (permission.phase() != Phase.HELD) {
            throw new PreemptedException(
                    permission.phase() == Phase.PAUSED ? "the machine is paused" : "the machine allows no control");
        }
    }

    @Override
    public double set(Target target, double value) throws IOException {
        BasicAction action = BasicAction.setting(target);
        double rounded = ranges.round(target, value, limits);
        List<String> arguments = new ArrayList<>(List.of(Numbers.brief(rounded, Parameters.DECIMALS)));
        if (target == Target.SPEED) {
            arguments.add(Numbers.brief(ranges.acceleration(limits), Parameters.DECIMALS));
        }
        Frame request = Parameters.bind(0, action.declared, arguments).frame();
        Frame reply = command(Request.of(request));
        // A treadmill that tells a range of grades and has no elevator is level all the same.
        if (target != Target.GRADE || rounded != 0 || !ErrorCodes.is(reply, ErrorCodes.NOT_SUPPORTED)) {
            ErrorCodes.require(action.declared.name(), reply);
        }
        return rounded;
    }

    @Override
    public void warn() throws IOException {
        // A beeper that fails is no reason to end a test: the screen warns too.
        command(Request.of(BasicAction.BEEP.with(WARNING_BEEP)));
    }

    /** The machine takes all four values or none, so those that are not known stay as it has them. */
    @Override
    public boolean introduce(Subject subject) throws IOException {
        Map<String, Object> person = new HashMap<>();
        subject.sex().ifPresent(sex -> person.put("sex", sex == Subject.Sex.FEMALE ? "F" : "M"));
        subject.age().ifPresent(age -> person.put("age", age));
        subject.height().ifPresent(height -> person.put("height", Math.round(height)));
        subject.weight().ifPresent(weight -> person.put("weight", weight));
        if (person.isEmpty()) {
            return true;
        }
        ServiceAction action = BasicAction.SET_PERSON_DATA.declared;
        if (person.size() < action.inputs().size()) {
            Frame stored =
                    line.ask(Request.of(BasicAction.GET_PERSON_DATA.with())).frame();
            if (ErrorCodes.is(stored, ErrorCodes.NOT_SUPPORTED)) {
                return false;
            }
            Parameters.outputs(BasicAction.GET_PERSON_DATA.declared, stored).forEach(person::putIfAbsent);
        }
        List<String> arguments = action.inputs().stream()
                .map(input -> String.valueOf(person.get(input.name())))
                .toList();
        Frame reply = command(Request.of(Parameters.bind(0, action, arguments).frame()));
        if (ErrorCodes.is(reply, ErrorCodes.NOT_SUPPORTED)) {
            return false;
        }
        ErrorCodes.require(action.name(), reply);
        return true;
    }

    @Override
    public Duration stop() throws IOException {
        permission.end();
        stopConfirmed = false;
        Optional<Fault> fault =
                line.ask(Request.of(BasicAction.STOP.with()).urgent()).frame().fault();
        // Stop needs permission, which a machine that has stopped no longer gives.
        stopConfirmed = fault.isEmpty() || saysStopped();
        if (fault.isEmpty() || stopConfirmed) {
            return brakingTime();
        }
        if (fault.get().code() != ErrorCodes.NOT_ALLOWED) {
            throw new DeviceException(ErrorCodes.explain("Stop", fault.get()) + "; press the machine's stop key");
        }
        if (readings.code(Variable.CONTROL_STATUS) == Permission.STATUS_PAUSE) {
            permission.pausedInStop();
            throw new DeviceException("the machine is paused, and takes no Stop until it goes on: press its stop key");
        }
        if (!permission.ownsMotion()) {
            throw new DeviceException("the machine runs, and takes Stop only from its controller: press its stop key");
        }
        return brakingTime();
    }

    private Duration brakingTime() {
        return Duration.ofMillis(Math.round(1000 * beltSpeed().orElse(0) / ASSUMED_BRAKING));
    }

    /** Empty for a machine that has no belt, or does not tell its speed. A rider may pedal on. */
    private OptionalDouble beltSpeed() {
        return ranges.traits().targets().contains(Target.SPEED)
                ? readings.latest(Variable.ACTUAL_SPEED).stream().map(Math::abs).findAny()
                : OptionalDouble.empty();
    }

    @Override
    public void look() throws IOException {
        if (beltSpeed().isPresent()) {
            line.ask(Request.of(Frame.request(Variable.ACTUAL_SPEED.head)).tries(2));
        }
    }

    @Override
    public boolean hasStopped() throws IOException {
        boolean stopped = stopConfirmed || saysStopped();
        if (beltSpeed().isPresent()) {
            line.ask(Request.of(Frame.request(Variable.ACTUAL_SPEED.head)));
        }
        return stopped && beltSpeed().orElse(0) == 0;
    }

    private boolean saysStopped() throws IOException {
        int status = read(Variable.CONTROL_STATUS);
        return status == Permission.STATUS_STOP || status == Permission.STATUS_EMERGENCY;
    }

    /** The failsafe ends with the permission, so there is nothing to send. */
    @Override
    public void release() {
        permission.release();
    }

    @Override
    public byte[] blindStop() {
        return BasicAction.STOP.with().encode(true);
    }
}
