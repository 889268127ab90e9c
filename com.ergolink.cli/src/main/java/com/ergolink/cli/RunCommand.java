package com.ergolink.cli;

import com.ergolink.api.Control;
import com.ergolink.api.ControlRequest;
import com.ergolink.api.Device;
import com.ergolink.api.Lab;
import com.ergolink.api.MachineTraits;
import com.ergolink.api.PortSpec;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Subject;
import com.ergolink.api.workout.Fit;
import com.ergolink.api.workout.RunPlan;
import com.ergolink.api.workout.Runner;
import com.ergolink.api.workout.Workout;
import com.ergolink.api.workout.Workouts;
import com.ergolink.common.text.PlainText;
import com.ergolink.common.text.Stopwatch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Run a test on a machine, and record every device.", footer = """

            Keys during a test:
              Space or Esc  STOP         h  hold the stage, or go on    n  next stage
              g  start a waiting belt    m  marker, as in: lactate 2.4  c  cool-down
              e  end the test as complete, then give the reason; in the recovery, end that

            Examples:
              ergolink run bruce --port /dev/ttyUSB0 --out test-1 --max-heart-rate 185
              ergolink run coach.zwo --ftp 250 --port COM3 --out ride-1 --yes
              ergolink run step:start=50W,increment=50W,stage=3:00,top=400W --port COM3 --out step-1
              ergolink run bal --port COM3 --out step-2 --rest 2:00 --recovery 5:00
              ergolink run who --demo --control bike-1 --out rehearsal""")
final class RunCommand implements Action {
    @Mixin
    private WorkoutOptions workoutOptions = new WorkoutOptions();

    @Mixin
    private PortOptions ports = new PortOptions();

    @Mixin
    private LslOption lsl = new LslOption();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "Record into this folder. Required. A recording is never overwritten.")
    private Path folder = Path.of("");

    @Option(
            names = {"-y", "--yes"},
            description = "Start without asking.")
    private boolean yes;

    @Option(names = "--control", paramLabel = "NAME", description = "The machine to drive, where there are several.")
    private Optional<String> machineName = Optional.empty();

    @Option(names = "--max-heart-rate", paramLabel = "N", description = "Stop the machine at this pulse.")
    private Optional<Integer> maxHeartRate = Optional.empty();

    @Option(names = "--pulse-from", paramLabel = "NAME", description = "The one device whose pulse counts.")
    private Optional<String> pulseDevice = Optional.empty();

    @Option(names = "--rest", paramLabel = "M:SS", description = "Record for so long before the first load.")
    private String rest = "0";

    @Option(names = "--recovery", paramLabel = "M:SS", description = "Record for so long after the load has ended.")
    private String recovery = "0";

    @Option(names = "--examiner", paramLabel = "NAME", description = "Who runs the test, for the report.")
    private String examiner = "";

    @Option(names = "--fit-to-machine", description = "Leave out the late stages that the machine cannot do.")
    private boolean fitToMachine;

    @Option(names = "--allow-no-failsafe", description = "Drive a machine that does not stop if this program dies.")
    private boolean allowNoFailsafe;

    @Mixin
    private SubjectOptions subjectOptions = new SubjectOptions();

    @Override
    public Exit run(Invocation invocation) throws IOException, InterruptedException {
        Workout workout = workoutOptions.read(invocation);
        Subject subject = subjectOptions.subject();
        Duration restTime = time("--rest", rest);
        Duration recoveryTime = time("--recovery", recovery);
        Abandoned.tell(invocation);
        // The recorder refuses this too, but only after the probing and the question.
        if (Files.exists(folder.resolve("recording.json"))) {
            throw new RefusedException(folder + " holds a recording already: choose another folder with --out");
        }
        if (!yes && !invocation.keyboard().hasPerson()) {
            throw new RefusedException("there is no terminal to ask on, so nothing was moved: add --yes to start");
        }
        List<PortSpec> specs = ports.resolve(invocation);
        lsl.publish(invocation);
        OpenPorts open = OpenPorts.of(invocation);
        JsonLines.follow(invocation);
        open.open(specs).awaitDevices(ports.areChosen());

        Device machine = chooseMachine(invocation.service(Lab.class).devices());
        Fit fit = invocation.service(Workouts.class).check(workout, machine);
        RunPlan plan = RunPlan.of(
                        fitting(workout, fit), machine, folder, new ControlRequest("Ergolink", allowNoFailsafe))
                .withSubject(subject)
                .withRest(restTime)
                .withRecovery(recoveryTime)
                .withExaminer(examiner);
        plan = maxHeartRate.map(plan::withMaxHeartRate).orElse(plan);
        plan = pulseDevice.map(plan::withPulseDevice).orElse(plan);
        invocation.service(Runner.class).check(plan);
        refuseUnattendedStart(invocation, plan);

        Briefing.show(invocation, plan, fit);
        if (!yes && !Briefing.ask(invocation)) {
            invocation.screen().say("Not started.");
            return Exit.ENDED_EARLY;
        }
        return new Supervision(invocation, plan).carryOut();
    }

    private static Duration time(String option, String text) {
        return Stopwatch.parse(text.strip().matches("\\d{1,4}") ? Stopwatch.show(Integer.parseInt(text.strip())) : text)
                .filter(time -> time.compareTo(RunPlan.LONGEST_REST) <= 0)
                .orElseThrow(() -> new RefusedException(option + " is " + PlainText.quoted(text)
                        + ": give minutes and seconds such as 2:00, or seconds such as 120, up to two hours"));
    }

    /** Better now than when the subject has waited through the rest. */
    private static void refuseUnattendedStart(Invocation invocation, RunPlan plan) {
        boolean blind = plan.machine()
                .info()
                .capabilities()
                .machine()
                .filter(MachineTraits::blindAtStandstill)
                .isPresent();
        if (blind
                && plan.rest().compareTo(Control.FRESH_WORD) >= 0
                && !invocation.keyboard().hasPerson()) {
            throw new RefusedException("after the rest, a person must confirm the start of "
                    + plan.machine().id() + ": run the test in a terminal, or leave --rest out");
        }
    }

    private Device chooseMachine(List<Device> devices) throws IOException {
        List<Device> machines = devices.stream()
                .filter(device -> device.info().capabilities().machine().isPresent())
                .toList();
        if (machines.isEmpty()) {
            throw new IOException("found no machine to drive, only " + names(devices) + ": add the machine's --port");
        }
        if (machineName.isEmpty() && machines.size() == 1) {
            return machines.get(0);
        }
        String name = machineName.orElseThrow(() ->
                new RefusedException("found several machines: choose one of " + names(machines) + " with --control"));
        return machines.stream()
                .filter(machine ->
                        machine.id().equals(name) || machine.info().port().equals(name))
                .findFirst()
                .orElseThrow(() -> new RefusedException(
                        "there is no machine named " + name + ": give --control one of " + names(machines)));
    }

    private static String names(List<Device> devices) {
        return devices.stream()
                .map(device -> device.id() + " (on " + device.info().port() + ")")
                .collect(Collectors.joining(", "));
    }

    private Workout fitting(Workout workout, Fit fit) {
        if (fit.fits()) {
            return workout;
        }
        String cure = fit.shortened().isPresent() ? "; --fit-to-machine runs the stages before it" : "";
        return fit.shortened()
                .filter(shortened -> fitToMachine)
                .orElseThrow(() -> new RefusedException(fit.problem().orElseThrow() + cure));
    }
}
