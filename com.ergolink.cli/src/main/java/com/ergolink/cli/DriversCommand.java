package com.ergolink.cli;

import com.ergolink.api.DriverInfo;
import com.ergolink.api.Drivers;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;

@Command(description = "List the drivers that are loaded.", footer = """

            Examples:
              ergolink drivers
              ergolink drivers --drivers my-drivers --json""")
final class DriversCommand implements Action {
    @Override
    public Exit run(Invocation invocation) {
        List<DriverInfo> drivers = invocation.service(Drivers.class).loaded();
        if (invocation.wantsJson()) {
            invocation.output().json(drivers.stream().map(DriverInfo::toJson).toList());
        } else {
            invocation.output().table(table(drivers));
        }
        return Exit.DONE;
    }

    static List<List<String>> table(List<DriverInfo> drivers) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("DRIVER", "VERSION", "BUNDLE", "FILE"));
        drivers.forEach(driver -> rows.add(List.of(driver.name(), driver.version(), driver.bundle(), driver.file())));
        return rows;
    }
}
