package com.ergolink.cli;

import com.ergolink.api.ControlRequest;
import com.ergolink.api.Device;
import com.ergolink.api.Lab;
import com.ergolink.api.Load;
import com.ergolink.api.PortSpec;
import com.ergolink.api.Ports;
import com.ergolink.api.RefusedException;
import com.ergolink.api.StopCause;
import com.ergolink.api.check.CheckResult;
import com.ergolink.api.check.CheckRun;
import com.ergolink.api.check.MachineChecker;
import com.ergolink.cli.terminal.Keyboard;
import com.ergolink.cli.terminal.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Try a new machine with nobody on it: reply time, start, stop, failsafe and stop key.",
        footer = """

        Space or Esc stops the machine and ends the check. The exit status is 1 if a part fails.

        Example:
          ergolink check --port /dev/ttyUSB0 --out first-check""")
final class CheckCommand implements Action {
    private static final Duration TICK = Duration.ofMillis(100);
    private static final String TRACE = "check.trace";

    @Option(
            names = {"-p", "--port"},
            paramLabel = "PORT",
            required = true,
            description = PortOptions.PORT)
    private String port = "";

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "Leave the report and a trace in this folder.")
    private Path folder = Path.of("");

    @Option(
            names = {"-y", "--yes"},
            description = "Start without asking. Without a terminal, the stop key is not tried.")
    private boolean yes;

    @Option(names = "--allow-no-failsafe", description = "Try a machine that does not stop if this program dies.")
    private boolean allowNoFailsafe;

    @Override
    public Exit run(Invocation invocation) throws IOException, InterruptedException {
        boolean attended = invocation.keyboard().hasPerson();
        PortSpec spec = PortSpec.parse(port);
        if (!yes && !attended) {
            throw new RefusedException("there is no terminal to ask on, so nothing was moved: add --yes to start");
        }
        if (Files.exists(folder.resolve("check.txt")) || Files.isRegularFile(folder)) {
            throw new RefusedException(
                    folder + " is a file, or holds a check already: choose another folder with --out");
        }
        Files.deleteIfExists(Files.createDirectories(folder).resolve(TRACE));
        invocation.keep(invocation.service(Ports.class).trace(folder.resolve(TRACE)));
        OpenPorts.of(invocation).open(List.of(spec)).awaitDevices(true);
        List<Device> devices = invocation.service(Lab.class).devices();
        if (devices.size() > 1) {
            throw new RefusedException(port + " has several devices: check one machine at a time");
        }
        Device machine = devices.get(0);
        MachineChecker checker = invocation.service(MachineChecker.class);
        announce(invocation, machine, checker.load(machine), attended);
        if (!yes && !Briefing.ask(invocation, "Is the machine empty, and is everybody clear of it? Start [y/N]")) {
            invocation.screen().say("Not started.");
            return Exit.ENDED_EARLY;
        }
        invocation.checkInterruption();
        Narrator.followNews(invocation);
        CheckRun check =
                checker.start(machine, new ControlRequest("Ergolink check", allowNoFailsafe), folder, attended);
        return conclude(invocation, machine, supervise(invocation, check, attended));
    }

    private static void announce(Invocation invocation, Device machine, Load load, boolean attended) {
        Screen screen = invocation.screen();
        screen.warn("NOBODY MAY BE ON " + machine.id() + ". It will be started " + (attended ? "three times" : "twice")
                + ", at " + invocation.units().show(load.toJson()) + ":");
        screen.say("  1. Ergolink stops it.");
        screen.say("  2. Ergolink falls silent, and the machine should stop by itself. If not, Ergolink stops it.");
        if (attended) {
            screen.say("  3. You press the machine's stop key, when you are asked to.");
        }
    }

    private static CheckResult supervise(Invocation invocation, CheckRun check, boolean attended)
            throws InterruptedException {
        Screen screen = invocation.screen();
        invocation.interruption().thenAccept(reason -> check.stop(StopCause.SHUTDOWN, reason));
        if (attended) {
            boolean atOnce = invocation.keyboard().onKeys(new StopKeys(check));
            screen.say(atOnce ? "Space or Esc stops the check." : "Enter stops the check.");
        }
        boolean asked = false;
        CompletableFuture<CheckResult> result = check.result();
        while (!Invocation.awaitAny(TICK, List.of(result))) {
            check.renew();
            if (check.wantsStopKey() && !asked) {
                asked = true;
                screen.warn("Now press the STOP key on the machine.");
            }
        }
        return result.join();
    }

    private record StopKeys(CheckRun check) implements Keyboard.Listener {
        @Override
        public void key(char key) {
            if (key == Keyboard.ESCAPE || " sSqQ".indexOf(key) >= 0) {
                line("");
            }
        }

        @Override
        public void line(String line) {
            check.stop(StopCause.REQUESTED, "stopped by the operator");
        }

        @Override
        public void ended() {
            check.stop(StopCause.SHUTDOWN, "the terminal was closed");
        }
    }

    private Exit conclude(Invocation invocation, Device machine, CheckResult result)
            throws IOException, InterruptedException {
        if (invocation.wantsJson()) {
            invocation.output().json(result.toJson());
        } else {
            Files.readAllLines(folder.resolve("check.txt")).forEach(invocation.output()::line);
        }
        invocation
                .screen()
                .say("The report and the trace are in "
                        + folder.toAbsolutePath().normalize()
                        + (result.failed() ? ". Send us both if a failure is not clear." : ""));
        machine.alarm().ifPresent(reason -> Narrator.raiseAlarm(invocation.screen(), machine.id()));
        Narrator.awaitOwedStop(invocation, machine);
        return result.failed() ? Exit.FAILED : result.interruption().isPresent() ? Exit.ENDED_EARLY : Exit.DONE;
    }
}
