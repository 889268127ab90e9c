package com.ergolink.wire.ergometer;

import com.ergolink.api.Capabilities;
import com.ergolink.api.Effect;
import com.ergolink.api.Kind;
import com.ergolink.api.Operation;
import com.ergolink.api.RefusedException;
import com.ergolink.api.driver.Call;
import com.ergolink.api.driver.Machine;
import com.ergolink.api.driver.Session;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One machine that is described by a table of {@link Function}s. */
public final class ErgometerSession implements Session {
    private static final String FORMAT_KEY = "ergometer.format";
    private static final String FORMAT = "1";

    private final Dialogue dialogue;
    private final Rota rota;
    private final Optional<Drive> drive;

    private ErgometerSession(Dialogue dialogue, Rota rota, Optional<Drive> drive) {
        this.dialogue = dialogue;
        this.rota = rota;
        this.drive = drive;
    }

    /** Attaches to a machine, which can be controlled if its table has a program speed or a program power. */
    public static Session attach(
            Dialogue dialogue, Kind kind, Rota rota, Brake.RangeQuery powerRange, Map<String, String> handover)
            throws IOException {
        Optional<Drive> drive = dialogue.has(Belt.PROGRAM)
                ? Optional.of(new Belt(dialogue, kind.equals(Kind.LADDER)))
                : dialogue.has("S23") ? Optional.of(new Brake(dialogue, powerRange)) : Optional.empty();
        drive.ifPresent(machine -> dialogue.watchWith(machine::follow));
        if (FORMAT.equals(handover.get(FORMAT_KEY))) {
            dialogue.takeOver(handover);
            drive.ifPresent(machine -> machine.takeOver(handover));
        } else if (drive.isPresent()) {
            drive.get().survey();
            // In a swap, an armed failsafe is our own.
            if (handover.isEmpty()) {
                drive.get().lookForOrphan();
            }
        }
        return new ErgometerSession(dialogue, rota, drive);
    }

    @Override
    public Capabilities capabilities() {
        return new Capabilities(
                dialogue.functions().stream()
                        .flatMap(function -> function.reply().channels().stream())
                        .distinct()
                        .toList(),
                dialogue.functions().stream().map(Function::operation).toList(),
                drive.map(Drive::traits));
    }

    @Override
    public void poll() throws IOException {
        dialogue.keys().letGo();
        rota.poll(dialogue);
    }

    @Override
    public void receive() throws IOException {
        dialogue.line().drain();
    }

    @Override
    public Call prepare(Operation operation, List<String> arguments) {
        Function function = dialogue.function(operation.aliases().get(0));
        if (function.command().isPresent() && !(function.readable() && arguments.isEmpty())) {
            return function.command()
                    .get()
                    .preparer()
                    .prepare(new Command.Invocation(function, arguments, dialogue, drive));
        }
        if (!arguments.isEmpty()) {
            throw new RefusedException(function.name() + " can only be read: give no argument");
        }
        return Call.of(Effect.QUERY, () -> dialogue.exchange(dialogue.query(function.header())));
    }

    @Override
    public Optional<Machine> machine() {
        return drive.map(Machine.class::cast);
    }

    @Override
    public Map<String, String> handOver() {
        Map<String, String> handover = dialogue.handOver();
        drive.ifPresent(machine -> handover.putAll(machine.handOver()));
        handover.put(FORMAT_KEY, FORMAT);
        return handover;
    }
}
