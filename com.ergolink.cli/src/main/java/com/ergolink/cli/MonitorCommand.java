package com.ergolink.cli;

import com.ergolink.api.Event;
import com.ergolink.api.Lab;
import com.ergolink.api.LabClock;
import com.ergolink.api.PortSpec;
import com.ergolink.api.StopCause;
import com.ergolink.api.record.Recorder;
import com.ergolink.api.record.Recordings;
import com.ergolink.api.record.Setup;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Show what the devices measure, and record it if you like. It moves nothing.", footer = """

            Examples:
              ergolink monitor --demo --for 10s
              ergolink monitor --port /dev/ttyUSB0,name=belt --out session-1
              ergolink monitor --port '/dev/serial/by-id/*' --json""")
final class MonitorCommand implements Action {
    private static final Duration LIVE_INTERVAL = Duration.ofMillis(250);
    private static final Duration LINE_INTERVAL = Duration.ofSeconds(1);

    @Mixin
    private PortOptions ports = new PortOptions();

    @Mixin
    private LslOption lsl = new LslOption();

    @Option(
            names = "--for",
            paramLabel = "TIME",
            description = "End this long after the ports were probed, such as 10s or 5min. Otherwise Ctrl-C ends it.")
    private Optional<Duration> length = Optional.empty();

    @Option(names = "--out", paramLabel = "DIR", description = "Record into this folder.")
    private Optional<Path> folder = Optional.empty();

    @Override
    public Exit run(Invocation invocation) throws IOException, InterruptedException {
        List<PortSpec> specs = ports.resolve(invocation);
        if (specs.isEmpty()) {
            throw new IOException(OpenPorts.NO_SERIAL_PORT);
        }
        Lab lab = invocation.service(Lab.class);
        lsl.publish(invocation);
        OpenPorts open = OpenPorts.of(invocation);
        Narrator.follow(invocation);
        JsonLines.follow(invocation);
        Optional<Recorder> recorder = startRecorder(invocation);
        Optional<Readings> readings =
                invocation.wantsJson() ? Optional.empty() : Optional.of(Readings.follow(invocation));
        open.open(specs);

        CompletableFuture<String> over = new CompletableFuture<>();
        invocation.interruption().thenAccept(over::complete);
        invocation.output().broken().thenRun(() -> over.complete("standard output was closed"));
        recorder.ifPresent(writing -> writing.failure().thenAccept(over::complete));
        length.ifPresent(time -> open.settled()
                .thenRun(() -> over.completeOnTimeout("the time is up", time.toMillis(), TimeUnit.MILLISECONDS)));
        Abandoned.tell(invocation);
        if (readings.isPresent()) {
            show(invocation, readings.get(), over);
        }

        boolean failed = recorder.map(writing -> writing.failure().isDone()).orElse(false);
        Map<String, @Nullable Object> outcome = outcome(over.join(), failed);
        lab.publish(new Event(
                Event.END, Optional.empty(), invocation.service(LabClock.class).now(), outcome));
        if (recorder.isPresent()) {
            recorder.get().finish(outcome);
            invocation.screen().say("Recording: " + recorder.get().folder());
        }
        if (lab.devices().isEmpty()) {
            throw new IOException("found no device");
        }
        return Exit.DONE;
    }

    private Optional<Recorder> startRecorder(Invocation invocation) throws IOException {
        return folder.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        invocation.keep(invocation.service(Recordings.class).start(folder.get(), Setup.NONE)));
    }

    private static void show(Invocation invocation, Readings readings, CompletableFuture<String> over)
            throws InterruptedException {
        boolean live = invocation.screen().isLive() && invocation.output().isTerminal();
        while (!Invocation.awaitAny(live ? LIVE_INTERVAL : LINE_INTERVAL, List.of(over))) {
            if (live) {
                invocation.screen().show(readings.all());
            } else if (!invocation.output().isFull()) {
                readings.allUnbroken().forEach(invocation.output()::line);
            }
        }
        invocation.screen().show(List.of());
        readings.allUnbroken().forEach(invocation.output()::line);
    }

    private static Map<String, @Nullable Object> outcome(String reason, boolean failed) {
        Map<String, @Nullable Object> outcome = new LinkedHashMap<>();
        outcome.put("completed", !failed);
        outcome.put("cause", (failed ? StopCause.SHUTDOWN : StopCause.FINISHED).word());
        outcome.put("reason", reason);
        return outcome;
    }
}
