package com.ergolink.cli;

import com.ergolink.api.ControlRequest;
import com.ergolink.api.Device;
import com.ergolink.api.Kind;
import com.ergolink.api.Lab;
import com.ergolink.api.PortSpec;
import com.ergolink.api.workout.ReadOptions;
import com.ergolink.api.workout.RunPlan;
import com.ergolink.api.workout.Workout;
import com.ergolink.api.workout.Workouts;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Run and record a short test on simulated devices. It needs no hardware.", footer = """

            Examples:
              ergolink demo
              ergolink demo --out first-try --json""")
final class DemoCommand implements Action {
    private static final String TABLE = """
            duration,speed (km/h),grade (%),label
            6,5,0,warm-up
            6,5..8,1,ramp
            4,9,2,peak
            4,5,0,cool-down
            """;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Record into this folder, instead of a new one in ./recordings.")
    private Optional<Path> folder = Optional.empty();

    @Override
    public Exit run(Invocation invocation) throws IOException, InterruptedException {
        Workouts workouts = invocation.service(Workouts.class);
        Workout workout = workouts.read("Demo", TABLE.getBytes(StandardCharsets.UTF_8), ReadOptions.NONE);
        Abandoned.tell(invocation);
        invocation.screen().say("Detecting simulated devices. No real port is opened.");
        List<PortSpec> specs = PortOptions.simulated(invocation);
        OpenPorts open = OpenPorts.of(invocation);
        JsonLines.follow(invocation);
        open.open(specs).awaitDevices(true);

        Device treadmill = invocation.service(Lab.class).devices().stream()
                .filter(device -> device.info().identity().kind().equals(Kind.TREADMILL))
                .findFirst()
                .orElseThrow(() -> new IOException("the simulated treadmill was not recognised"));
        Path out = folder.isPresent() ? folder.get() : freshFolder();
        RunPlan plan = RunPlan.of(workout, treadmill, out, ControlRequest.by("Ergolink demo"));
        Briefing.show(invocation, plan, workouts.check(workout, treadmill));
        return new Supervision(invocation, plan).carryOut();
    }

    /** Where the working directory is read-only, as an installation may be, the temporary folder serves. */
    private static Path freshFolder() throws IOException {
        String name = "demo-"
                + DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmmss", Locale.ROOT)
                        .format(LocalDateTime.now(ZoneId.systemDefault()));
        try {
            Path parent = Files.createDirectories(Path.of("recordings"));
            try {
                return Files.createDirectory(parent.resolve(name));
            } catch (FileAlreadyExistsException sameSecond) {
                return Files.createTempDirectory(parent, name + "-");
            }
        } catch (IOException readOnly) {
            return Files.createTempDirectory("ergolink-" + name + "-");
        }
    }
}
