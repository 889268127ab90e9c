package com.ergolink.coscom4;

import com.ergolink.api.Channel;
import com.ergolink.api.Effect;
import com.ergolink.api.Load;
import com.ergolink.api.Operation;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Target;
import com.ergolink.api.coscom4.ServiceAction;
import com.ergolink.api.coscom4.ServiceTable;
import com.ergolink.api.coscom4.ServiceVariable;
import com.ergolink.api.driver.Call;
import com.ergolink.api.driver.DeviceException;
import com.ergolink.wire.Arguments;
import com.ergolink.wire.Numbers;
import com.ergolink.wire.star.Frame;
import com.ergolink.wire.star.Head;
import com.ergolink.wire.star.Line;
import com.ergolink.wire.star.Request;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes a {@link Call} of each operation, the basic service's and the vendors' alike. */
final class Coscom4Calls {
    private static final Pattern MASK = Pattern.compile("[01]{1,40}");

    private final Line line;
    private final Coscom4Machine machine;
    private final VariableValues readings;
    private final EventSubscription subscription;

    Coscom4Calls(Line line, Coscom4Machine machine, VariableValues readings, EventSubscription subscription) {
        this.line = line;
        this.machine = machine;
        this.readings = readings;
        this.subscription = subscription;
    }

    Call prepare(Operation operation, List<String> arguments, Set<Target> targets, List<ServiceTable> services) {
        Arguments.requireAll(operation, arguments);
        String name = operation.name();
        for (BasicAction action : BasicAction.values()) {
            if (action.declared.name().equals(name)) {
                return basic(action, arguments, targets);
            }
        }
        for (Variable variable : Variable.values()) {
            if (variable.title.equals(name)) {
                return Call.of(Effect.QUERY, () -> value(variable));
            }
        }
        for (ServiceTable service : services) {
            for (ServiceAction action : service.actions()) {
                if (action.name().equals(name)) {
                    return declared(service.index(), action, arguments, Load.NONE);
                }
            }
            for (ServiceVariable variable : service.variables()) {
                if (variable.name().equals(name)) {
                    Head head = Extensions.head(service, variable);
                    return Call.of(
                            Effect.QUERY, () -> number(name, variable.channel(), Numbers.decimal(query(name, head))));
                }
            }
        }
        throw new RefusedException(name + " is no longer offered: its extension has left");
    }

    private Call basic(BasicAction action, List<String> arguments, Set<Target> targets) {
        ServiceAction declared = action.declared;
        return switch (action) {
            case STOP -> Call.stopping();
            case SET_EVENT_MASK -> mask(arguments.get(0));
            case REQUEST_CONTROL ->
                Call.of(Effect.SETTING, () -> Parameters.outputs(declared, machine.requestInVain(arguments.get(0))))
                        .touchingFailsafe();
            case SET_PERSON_DATA -> declared(0, declared, withSex(arguments), Load.NONE);
            case HOLD_SPEED ->
                declared(0, declared, arguments, furthest(Target.SPEED, Variable.ACTUAL_SPEED, Variable.TARGET_SPEED));
            case HOLD_ELEVATION ->
                declared(
                        0,
                        declared,
                        arguments,
                        furthest(Target.GRADE, Variable.ACTUAL_ELEVATION, Variable.TARGET_ELEVATION));
            case START -> declared(0, declared, arguments, aims(targets));
            default -> declared(0, declared, arguments, Load.NONE);
        };
    }

    /** Takes, as {@code implied}, the load that the action puts in force without naming it. */
    private Call declared(int service, ServiceAction action, List<String> arguments, Load implied) {
        Parameters.Bound bound = Parameters.bind(service, action, arguments);
        Request request = action.idempotent()
                ? Request.of(bound.frame())
                : Request.of(bound.frame()).once();
        boolean needsControl = action.effect() == Effect.MOVES || action.effect() == Effect.CONTROLLED;
        Call call = action.effect() == Effect.MOVES
                ? Call.moving(implied.with(bound.load()), () -> perform(action, request, true))
                : Call.of(action.effect(), () -> perform(action, request, needsControl));
        return bound.acceleration().isPresent()
                ? call.withAcceleration(bound.acceleration().getAsDouble())
                : call;
    }

    private Map<String, Object> perform(ServiceAction action, Request request, boolean needsControl)
            throws IOException {
        return Parameters.outputs(
                action,
                needsControl ? machine.command(request) : line.ask(request).frame());
    }

    private Call mask(String mask) {
        if (!MASK.matcher(mask).matches()) {
            throw new RefusedException("mask is '" + mask + "': give up to 40 zeros and ones, variable 0 last");
        }
        return Call.of(Effect.SETTING, () -> {
                    subscription.choose(line, mask);
                    return Map.of();
                })
                .touchingFailsafe();
    }

    private static List<String> withSex(List<String> arguments) {
        if (!arguments.get(0).matches("[FMfm]")) {
            throw new RefusedException("sex is '" + arguments.get(0) + "': give F or M");
        }
        List<String> checked = new ArrayList<>(arguments);
        checked.set(0, arguments.get(0).toUpperCase(Locale.ROOT));
        return checked;
    }

    /** What the machine aims at, as far as it tells. */
    private Load aims(Set<Target> targets) {
        Load load = Load.NONE;
        for (Target target : targets) {
            for (Variable variable : Variable.values()) {
                if (variable.channel.equals(target.aimed())) {
                    load = load.with(furthest(target, variable));
                }
            }
        }
        return load;
    }

    private Load furthest(Target target, Variable... variables) {
        return Stream.of(variables)
                .flatMap(variable -> readings.latest(variable).stream().boxed())
                .max(Comparator.comparingDouble(Math::abs))
                .map(value -> Load.of(target, value))
                .orElse(Load.NONE);
    }

    private Map<String, Object> value(Variable variable) throws IOException {
        String text = query(variable.title, variable.head);
        OptionalDouble value = variable.read(text);
        if (variable.form == Variable.Form.LIST) {
            return Map.of(variable.channel.name(), Variable.items(text));
        }
        if (variable.form == Variable.Form.CODE && value.isPresent()) {
            return Map.of(variable.channel.name(), (int) value.getAsDouble());
        }
        return number(variable.title, variable.channel, value);
    }

    private static Map<String, Object> number(String name, Channel channel, OptionalDouble value)
            throws DeviceException {
        return Map.of(
                channel.name(),
                value.orElseThrow(() -> new DeviceException("the machine's " + name + " is no number")));
    }

    private String query(String name, Head head) throws IOException {
        return ErrorCodes.require(
                        name, line.ask(Request.of(Frame.request(head))).frame())
                .value()
                .orElse("");
    }
}
