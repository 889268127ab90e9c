package com.ergolink.cli;

import com.ergolink.api.Control;
import com.ergolink.api.ControlRequest;
import com.ergolink.api.Device;
import com.ergolink.api.Effect;
import com.ergolink.api.Lab;
import com.ergolink.api.Operation;
import com.ergolink.api.PortSpec;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Reply;
import com.ergolink.api.StopCause;
import com.ergolink.api.StopOutcome;
import com.ergolink.api.Subscription;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Call one function of a device's protocol, or list them all.", footer = """

            Arguments are in the protocol's order and units. The machine stops when the command ends.

            Examples:
              ergolink call --port /dev/ttyUSB0
              ergolink call --port /dev/ttyUSB0 GetSpeedRange --json
              ergolink call --port /dev/ttyUSB0 S02 1.5 --yes --hold 10s""")
final class CallCommand implements Action {
    private static final Duration RENEWAL = Duration.ofMillis(100);

    @Option(
            names = {"-p", "--port"},
            paramLabel = "PORT",
            required = true,
            description = PortOptions.PORT)
    private String port = "";

    @Parameters(paramLabel = "OPERATION [ARG]", description = "Its name or the protocol's own, then its arguments.")
    private List<String> words = new ArrayList<>();

    @Option(
            names = {"-y", "--yes"},
            description = "Allow an operation that can move the machine.")
    private boolean yes;

    @Option(names = "--hold", paramLabel = "TIME", description = "Keep control for this long after the answer.")
    private Duration hold = Duration.ZERO;

    @Option(names = "--allow-no-failsafe", description = "Drive a machine that does not stop if this program dies.")
    private boolean allowNoFailsafe;

    @Override
    public Exit run(Invocation invocation) throws IOException, InterruptedException {
        OpenPorts.of(invocation).open(List.of(PortSpec.parse(port))).awaitDevices(true);
        List<Device> devices = invocation.service(Lab.class).devices();
        if (devices.size() > 1) {
            throw new RefusedException(port + " matches " + devices.size() + " devices: name the port of one");
        }
        Device device = devices.get(0);
        if (words.isEmpty()) {
            list(invocation, device.info().capabilities().operations());
            return Exit.DONE;
        }
        // 'P13 3.89' may come as one word.
        List<String> all = Stream.concat(
                        Stream.of(words.get(0).strip().split("\\s+")),
                        words.stream().skip(1))
                .toList();
        String operation = all.get(0);
        List<String> arguments = all.subList(1, all.size());

        Effect effect = invocation.await(device.effectOf(operation, arguments));
        if (effect == Effect.MOVES && !yes) {
            throw new RefusedException(operation + " can move the machine: add --yes if it is safe for it to move");
        }
        if (effect == Effect.MOVES || effect == Effect.CONTROLLED) {
            return callInControl(invocation, device, operation, arguments);
        }
        if (effect == Effect.STOPS) {
            Narrator.follow(invocation);
        }
        CompletableFuture<Reply> reply = device.call(operation, arguments);
        // No signal cuts a stop short.
        print(invocation, effect == Effect.STOPS ? reply.join() : invocation.await(reply));
        Invocation.awaitAny(hold, List.of(invocation.interruption()));
        return Exit.DONE;
    }

    private Exit callInControl(Invocation invocation, Device device, String operation, List<String> arguments)
            throws InterruptedException {
        device.info().capabilities().machine().stream()
                .flatMap(machine -> machine.unreadRanges().stream())
                .forEach(target -> invocation
                        .screen()
                        .warn("Note: " + device.id() + " does not tell its range of "
                                + target.measured().name() + ", so only the lab's limits guard that"));
        Subscription narrator = Narrator.followNews(invocation);
        invocation.checkInterruption();
        Control control = device.takeControl(new ControlRequest("Ergolink", allowNoFailsafe));
        CompletableFuture<Reply> reply;
        try (control) {
            invocation.interruption().thenAccept(reason -> control.stop(StopCause.SHUTDOWN, reason));
            invocation.output().broken().thenRun(() -> control.stop(StopCause.SHUTDOWN, "standard output was closed"));
            reply = control.granted().thenCompose(granted -> {
                if (yes) {
                    control.confirmStart();
                }
                return control.call(operation, arguments);
            });
            renewUntil(control, reply);
            if (reply.isDone() && !reply.isCompletedExceptionally()) {
                print(invocation, reply.join());
                renewUntil(
                        control,
                        new CompletableFuture<>().completeOnTimeout(hold, hold.toMillis(), TimeUnit.MILLISECONDS));
            }
        }
        StopOutcome stop = control.ended().join();
        narrator.close();
        invocation.screen().say(device.id() + ": " + stop.describe());
        Narrator.raiseAlarm(invocation.screen(), stop);
        if (reply.isCompletedExceptionally()
                && EnumSet.of(StopCause.FINISHED, StopCause.DEVICE_ERROR).contains(stop.cause())) {
            // The operation itself was refused or failed, and that is what the user must hear.
            reply.join();
        }
        return Exit.after(stop);
    }

    private static void renewUntil(Control control, CompletableFuture<?> done) throws InterruptedException {
        do {
            control.renew();
        } while (!Invocation.awaitAny(RENEWAL, List.of(done, control.ended())));
    }

    private static void print(Invocation invocation, Reply reply) {
        if (invocation.wantsJson()) {
            invocation.output().json(reply.toJson());
        } else if (reply.values().isEmpty()) {
            invocation.output().line(reply.operation() + ": done");
        } else {
            invocation
                    .output()
                    .table(reply.values().entrySet().stream()
                            .map(entry -> List.of(entry.getKey(), String.valueOf(entry.getValue())))
                            .toList());
        }
    }

    private static void list(Invocation invocation, List<Operation> operations) {
        if (invocation.wantsJson()) {
            invocation.output().json(operations.stream().map(Operation::toJson).toList());
            return;
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("OPERATION", "ALIASES", "EFFECT", "DESCRIPTION"));
        for (Operation operation : operations) {
            String parameters =
                    operation.parameters().isEmpty() ? "" : " <" + String.join("> <", operation.parameters()) + ">";
            rows.add(List.of(
                    operation.name(),
                    String.join(" ", operation.aliases()),
                    operation.effect().name().toLowerCase(Locale.ROOT),
                    operation.description() + parameters));
        }
        invocation.output().table(rows);
    }
}
