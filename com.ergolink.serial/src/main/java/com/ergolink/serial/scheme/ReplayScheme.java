package com.ergolink.serial.scheme;

import com.ergolink.api.LabClock;
import com.ergolink.api.PortSpec;
import com.ergolink.api.RefusedException;
import com.ergolink.api.scheme.Endpoint;
import com.ergolink.api.scheme.PortScheme;
import com.ergolink.serial.trace.PortTrace;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** {@code replay://FILE} stands for all the ports of a trace, and {@code replay://FILE#2} for its second. */
record ReplayScheme(LabClock clock) implements PortScheme {
    private static final Pattern NUMBERED = Pattern.compile("(.+)#(\\d{1,6})");

    @Override
    public String name() {
        return "replay";
    }

    @Override
    public List<Endpoint> resolve(PortSpec port) {
        String file = port.address().substring("replay://".length());
        Matcher numbered = NUMBERED.matcher(file);
        if (numbered.matches() && !Files.exists(path(port, file))) {
            List<PortTrace> traces = PortTrace.read(path(port, numbered.group(1)));
            int number = Integer.parseInt(numbered.group(2));
            if (number < 1 || number > traces.size()) {
                throw new RefusedException("port " + port.address() + ": the trace has ports 1 to " + traces.size());
            }
            return List.of(replay(port.address(), port, traces.get(number - 1)));
        }
        List<PortTrace> traces = PortTrace.read(path(port, file));
        return IntStream.range(0, traces.size())
                .mapToObj(
                        at -> replay(port.address() + (traces.size() > 1 ? "#" + (at + 1) : ""), port, traces.get(at)))
                .toList();
    }

    private Endpoint replay(String address, PortSpec given, PortTrace trace) {
        Map<String, String> options = new HashMap<>(trace.port().options());
        options.putAll(given.options());
        return new ReplayEndpoint(new PortSpec(address, options), trace, clock);
    }

    private static Path path(PortSpec port, String file) {
        try {
            return Path.of(file);
        } catch (InvalidPathException e) {
            throw new RefusedException("port " + port.address() + ": write it as replay://FILE", e);
        }
    }
}
