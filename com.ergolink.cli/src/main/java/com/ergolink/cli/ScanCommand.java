package com.ergolink.cli;

import com.ergolink.api.PortSpec;
import com.ergolink.api.PortStatus;
import com.ergolink.api.Ports;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Tell what is on each port. It changes nothing on a device.", footer = """

            Examples:
              ergolink scan
              ergolink scan --port COM3 --port tcp://192.168.1.20:51955 --json""")
final class ScanCommand implements Action {
    @Mixin
    private PortOptions ports = new PortOptions();

    @Override
    public Exit run(Invocation invocation) throws IOException, InterruptedException {
        List<PortSpec> specs = ports.resolve(invocation);
        Ports service = invocation.service(Ports.class);
        List<PortStatus> statuses = invocation.interruptibly(() -> service.scan(specs));
        if (invocation.wantsJson()) {
            invocation.output().json(statuses.stream().map(PortStatus::toJson).toList());
        } else if (!statuses.isEmpty()) {
            invocation.output().table(table(statuses));
        }
        if (statuses.stream().noneMatch(status -> status.found().isPresent())) {
            throw new IOException(
                    switch (statuses.size()) {
                        case 0 -> OpenPorts.NO_SERIAL_PORT;
                        case 1 ->
                            Narrator.placed(
                                    statuses.get(0).port(), statuses.get(0).reason());
                        default -> "found no device on any of the " + statuses.size() + " ports";
                    });
        }
        return Exit.DONE;
    }

    static List<List<String>> table(List<PortStatus> statuses) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("PORT", "DRIVER", "KIND", "BAUD", "PROTOCOL", "SERIAL", "FIRMWARE"));
        for (PortStatus status : statuses) {
            rows.add(status.found()
                    .map(found -> List.of(
                            status.port(),
                            found.driver().name(),
                            found.identity().kind().name(),
                            found.baud().isPresent()
                                    ? String.valueOf(found.baud().getAsInt())
                                    : "-",
                            found.identity().protocol(),
                            found.identity().serial().orElse("-"),
                            found.identity().firmware().orElse("-")))
                    .orElse(List.of(status.port(), "-", status.reason())));
        }
        return rows;
    }
}
