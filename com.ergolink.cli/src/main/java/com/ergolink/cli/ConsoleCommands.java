package com.ergolink.cli;

import com.ergolink.api.Device;
import com.ergolink.api.DeviceInfo;
import com.ergolink.api.Drivers;
import com.ergolink.api.Lab;
import com.ergolink.api.Status;
import com.ergolink.cli.terminal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.osgi.framework.FrameworkUtil;

/** The {@code ergolink:} commands of the OSGi shell, which calls the public methods. None can set a load. */
public final class ConsoleCommands {
    private final Lab lab;
    private final Drivers drivers;

    private ConsoleCommands(Lab lab, Drivers drivers) {
        this.lab = lab;
        this.drivers = drivers;
    }

    static void open(Invocation invocation) {
        invocation.openConsole(
                new ConsoleCommands(invocation.service(Lab.class), invocation.service(Drivers.class)),
                FrameworkUtil.asDictionary(
                        Map.of("osgi.command.scope", "ergolink", "osgi.command.function", new String[] {
                            "ports", "devices", "drivers", "stopall"
                        })));
    }

    public String ports() {
        return text(ScanCommand.table(lab.ports()));
    }

    public String devices() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("DEVICE", "DRIVER", "PORT", "SKIPPED", "STATE", "REASON"));
        for (Device device : lab.devices()) {
            DeviceInfo info = device.info();
            Status status = device.status();
            rows.add(List.of(
                    device.id(),
                    info.driver().name() + " " + info.driver().version(),
                    info.port(),
                    String.valueOf(device.skippedFrames()),
                    status.state().word(),
                    status.reason()));
        }
        return text(rows);
    }

    public String drivers() {
        List<List<String>> rows = DriversCommand.table(drivers.loaded());
        drivers.failures().forEach(failure -> rows.add(List.of("failed", failure.file() + ": " + failure.reason())));
        return text(rows);
    }

    /** Not {@code stop}, which the shell has for bundles. */
    public String stopall() {
        return text(lab.stopAll("stopped from the console").join().stream()
                .map(outcome -> List.of(outcome.device(), outcome.describe()))
                .toList());
    }

    private static String text(List<List<String>> rows) {
        return String.join(System.lineSeparator(), Text.table(rows));
    }
}
