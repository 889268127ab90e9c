package com.ergolink.coscom4;

import com.ergolink.api.Load;
import com.ergolink.api.Range;
import com.ergolink.api.RefusedException;
import com.ergolink.api.coscom4.ServiceAction;
import com.ergolink.api.coscom4.ServiceParameter;
import com.ergolink.api.driver.DeviceException;
import com.ergolink.wire.Arguments;
import com.ergolink.wire.Numbers;
import com.ergolink.wire.star.Frame;
import com.ergolink.wire.star.Head;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Turns arguments into an action's request, and its reply into values. */
final class Parameters {
    static final int LONGEST_REQUEST = 64;
    static final int DECIMALS = 2;

    /** A request, with the load and the acceleration exactly as they are on the wire. */
    record Bound(Frame frame, Load load, OptionalDouble acceleration) {}

    private Parameters() {}

    static List<String> labels(ServiceAction action) {
        return action.inputs().stream().map(Parameters::label).toList();
    }

    static int decimals(ServiceParameter parameter) {
        return parameter.type() == ServiceParameter.Type.INTEGER ? 0 : DECIMALS;
    }

    /** Takes one argument for each input, and refuses what is malformed, out of range or too long. */
    static Bound bind(int service, ServiceAction action, List<String> arguments) {
        List<String> inputs = new ArrayList<>();
        Load load = Load.NONE;
        OptionalDouble acceleration = OptionalDouble.empty();
        for (ServiceParameter parameter : action.inputs()) {
            String input = write(parameter, arguments.get(inputs.size()));
            inputs.add(input);
            if (parameter.target().isPresent()) {
                load = load.with(parameter.target().get(), Double.parseDouble(input));
            } else if (parameter.type() == ServiceParameter.Type.ACCELERATION) {
                acceleration = Numbers.decimal(input);
            }
        }
        Frame frame = Frame.request(Head.of(Head.ACTION, action.index(), service), inputs);
        int length = frame.encode(true).length;
        if (length > LONGEST_REQUEST) {
            throw new RefusedException(action.name() + " would take " + length + " bytes, and the machine reads "
                    + LONGEST_REQUEST + " at most: shorten its arguments");
        }
        return new Bound(frame, load, acceleration);
    }

    /** The declared outputs. Those that a later edition adds are passed over. */
    static Map<String, Object> outputs(ServiceAction action, Frame reply) throws DeviceException {
        ErrorCodes.require(action.name(), reply);
        Map<String, Object> values = new LinkedHashMap<>();
        for (int i = 0; i < action.outputs().size(); i++) {
            ServiceParameter output = action.outputs().get(i);
            Optional<Object> value = reply.output(i).flatMap(text -> read(output, text));
            values.put(
                    output.name(),
                    value.orElseThrow(() ->
                            new DeviceException("the reply to " + action.name() + " has no valid " + output.name())));
        }
        return values;
    }

    private static Optional<Object> read(ServiceParameter output, String text) {
        return switch (output.type()) {
            case TEXT -> Optional.of(text);
            case INTEGER ->
                Numbers.integer(text).stream().<Object>mapToObj(value -> value).findFirst();
            case DECIMAL, ACCELERATION ->
                Numbers.decimal(text).stream().<Object>mapToObj(value -> value).findFirst();
        };
    }

    private static String write(ServiceParameter parameter, String argument) {
        String name = label(parameter);
        Range range = parameter.range();
        return switch (parameter.type()) {
            case TEXT -> argument;
            case INTEGER ->
                String.valueOf(
                        Arguments.integer(name, argument, (int) Math.ceil(range.min()), (int) Math.floor(range.max())));
            case ACCELERATION ->
                Numbers.format(Numbers.floor(Arguments.decimal(name, argument, range), DECIMALS), DECIMALS);
            case DECIMAL -> {
                double value = Numbers.round(Arguments.decimal(name, argument, range), DECIMALS, range);
                // As in the vendor's samples, only a load keeps its trailing zeros.
                yield parameter.target().isPresent() ? Numbers.format(value, DECIMALS) : Numbers.brief(value, DECIMALS);
            }
        };
    }

    private static String label(ServiceParameter parameter) {
        return parameter.name() + (parameter.unit().isEmpty() ? "" : " (" + parameter.unit() + ")");
    }
}
