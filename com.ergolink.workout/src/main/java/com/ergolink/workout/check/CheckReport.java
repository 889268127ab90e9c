package com.ergolink.workout.check;

import com.ergolink.api.DeviceInfo;
import com.ergolink.api.RefusedException;
import com.ergolink.api.check.CheckFinding;
import com.ergolink.api.check.CheckResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A check's findings in its folder, as text that a lab can read and send us. */
final class CheckReport {
    private static final String TEXT = "check.txt";

    private final Path folder;

    private CheckReport(Path folder) {
        this.folder = folder;
    }

    /** Fails now, before anything moves, if the folder cannot be had. */
    static CheckReport in(Path folder) throws IOException {
        if (Files.exists(folder.resolve(TEXT))) {
            throw new RefusedException(folder + " holds a check already: choose another folder");
        }
        return new CheckReport(Files.createDirectories(folder));
    }

    void write(CheckResult result, Instant now) throws IOException {
        DeviceInfo machine = result.machine();
        List<String> lines = new ArrayList<>();
        lines.add("Check of " + machine.id() + " on " + machine.port() + ", " + now.truncatedTo(ChronoUnit.SECONDS));
        lines.add(machine.identity().kind() + ", " + machine.driver().name() + " "
                + machine.identity().protocol()
                + machine.identity()
                        .firmware()
                        .map(firmware -> ", firmware " + firmware)
                        .orElse("")
                + machine.identity()
                        .serial()
                        .map(serial -> ", serial number " + serial)
                        .orElse("")
                + "; driver " + machine.driver().version());
        lines.add("");
        for (CheckFinding finding : result.findings()) {
            String time = finding.seconds().isPresent()
                    ? String.format(Locale.ROOT, "%.3f s", finding.seconds().getAsDouble())
                    : "";
            lines.add(String.format(
                    Locale.ROOT,
                    "%-11s %-8s %9s  %s",
                    finding.name().replace('_', ' '),
                    finding.outcome().word(),
                    time,
                    finding.reason()));
        }
        Files.write(folder.resolve(TEXT), lines);
    }
}
