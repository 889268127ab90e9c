package com.ergolink.cli;

import com.ergolink.api.RefusedException;
import com.ergolink.api.record.Recording;
import com.ergolink.api.record.RecordingStore;
import com.ergolink.api.results.Entry;
import com.ergolink.api.results.EntryField;
import com.ergolink.api.results.Fact;
import com.ergolink.api.results.Results;
import com.ergolink.api.results.StageKey;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Enter or correct lactate and other values of a test, during it or later.", footer = """

            Examples:
              ergolink enter test-1 --stage 3 lactate=2.4 rpe=13 bp=180/95
              ergolink enter test-1 --stage recovery+3:00 lactate=9,1
              ergolink enter test-1 --stage 3 rpe=
              ergolink enter test-1 --stage 2 --leave-out
              ergolink enter test-1 --end-reason "leg fatigue\"""")
final class EnterCommand implements Action {
    @Parameters(index = "0", paramLabel = "DIR", description = "The recording's folder.")
    private Path folder = Path.of("");

    @Parameters(
            index = "1..*",
            paramLabel = "NAME=VALUE",
            description = "lactate, rpe, bp, heart_rate or note. An empty value withdraws one.")
    private List<String> values = new ArrayList<>();

    @Option(
            names = "--stage",
            paramLabel = "STAGE",
            description = "A stage's number, rest, or a time such as recovery+3:00. Pauses are not counted.")
    private Optional<String> stage = Optional.empty();

    @Option(names = "--leave-out", description = "Leave the stage's lactate out of the curves.")
    private boolean leaveOut;

    @Option(names = "--take-in", description = "Take it back in.")
    private boolean takeIn;

    @Option(
            names = "--choose",
            paramLabel = "CHOICE=OPTION",
            description = "Choose for this test, as in lactate.lt2=dmax. An empty option goes back to the lab's.")
    private Optional<String> choice = Optional.empty();

    @Option(names = "--examiner", paramLabel = "NAME", description = "Who ran the test.")
    private Optional<String> examiner = Optional.empty();

    @Option(
            names = "--end-reason",
            paramLabel = "TEXT",
            description = "Why it ended: exhaustion, symptoms, target reached, or any text.")
    private Optional<String> endReason = Optional.empty();

    @Override
    public Exit run(Invocation invocation) throws IOException {
        Map<EntryField, String> typed = typed();
        Optional<StageKey> row = stage.map(StageKey::parse);
        requireSense(!typed.isEmpty() || leaveOut || takeIn);
        Recording recording = invocation.service(RecordingStore.class).open(folder);
        Results results = invocation.service(Results.class);
        Consumer<String> confirm = text -> invocation.screen().say(text);
        List<Entry> entered = typed.isEmpty() ? List.of() : results.enter(recording, row.orElseThrow(), typed);
        entered.forEach(entry -> confirm.accept(name(entry.stage()) + ": "
                + entry.field().word() + " " + (entry.value().isEmpty() ? "is withdrawn" : entry.value())));
        if (leaveOut || takeIn) {
            results.leaveOut(recording, row.orElseThrow(), leaveOut);
            confirm.accept(name(row.orElseThrow()) + ": the lactate is " + (leaveOut ? "left out" : "taken in"));
        }
        if (choice.isPresent()) {
            Matcher parts = Pattern.compile("([^.=]*)\\.?([^=]*)=(.*)").matcher(choice.get());
            if (!parts.matches()) {
                throw new RefusedException("write the choice like lactate.lt2=dmax");
            }
            results.choose(recording, parts.group(1), parts.group(2), parts.group(3));
            confirm.accept("Chosen: " + choice.get());
        }
        if (examiner.isPresent()) {
            results.state(recording, Fact.EXAMINER, examiner.get());
            confirm.accept("Examiner: " + examiner.get());
        }
        if (endReason.isPresent()) {
            results.state(recording, Fact.END_REASON, endReason.get());
            confirm.accept("Reason for ending: " + endReason.get());
        }
        if (invocation.wantsJson()) {
            invocation
                    .output()
                    .json(Map.of("entries", entered.stream().map(Entry::toJson).toList()));
        }
        return Exit.DONE;
    }

    private static String name(StageKey row) {
        return row.part() == StageKey.Part.EXERCISE
                ? "Stage " + row
                : "R" + row.toString().substring(1);
    }

    private Map<EntryField, String> typed() {
        Map<EntryField, String> typed = new EnumMap<>(EntryField.class);
        for (String value : values) {
            String[] parts = value.split("=", 2);
            if (parts.length < 2) {
                throw new RefusedException(
                        "'" + value + "' is no entry: write it like lactate=2.4, and put a note in quotes");
            }
            if (typed.put(EntryField.parse(parts[0]), parts[1]) != null) {
                throw new RefusedException(parts[0] + " is given twice: give it once");
            }
        }
        return typed;
    }

    private void requireSense(boolean forAStage) {
        if (forAStage && stage.isEmpty()) {
            throw new RefusedException("add --stage with a number, rest, or a time such as recovery+3:00");
        }
        if (!forAStage && (stage.isPresent() || (choice.isEmpty() && examiner.isEmpty() && endReason.isEmpty()))) {
            throw new RefusedException(
                    "there is nothing to enter: give a stage and a value, as in --stage 3 lactate=2.4");
        }
        if (leaveOut && takeIn) {
            throw new RefusedException("give --leave-out or --take-in, not both");
        }
    }
}
