package com.ergolink.cli;

import com.ergolink.api.Load;
import com.ergolink.api.workout.Phase;
import com.ergolink.api.workout.Progress;
import com.ergolink.api.workout.Pulse;
import com.ergolink.cli.terminal.Text;
import com.ergolink.common.text.Stopwatch;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A test's live lines. */
record ProgressView(Units units, Readings readings, boolean attended) {
    private static final int BAR = 12;

    /** The lines, with the text that is being typed, if any. */
    List<String> lines(Progress progress, List<String> typing) {
        List<String> lines = new ArrayList<>(List.of("", stage(progress)));
        lines.add(Stream.of(
                        pulse(progress.pulse()),
                        progress.load().equals(Load.NONE) ? "" : "Target " + units.show(progress.load()),
                        progress.next().map(next -> "next " + units.show(next)).orElse(""))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("   ")));
        lines.addAll(readings.vital().stream().limit(10).toList());
        if (!progress.notice().isEmpty()) {
            lines.add(">> " + progress.notice());
        }
        if (attended) {
            lines.addAll(typing.isEmpty() ? List.of(keys(progress.phase())) : typing);
        }
        return lines;
    }

    String logLine(Progress progress) {
        return stage(progress) + "  " + String.join("  ", readings.vital());
    }

    private static String pulse(Pulse pulse) {
        String ceiling =
                pulse.ceiling().isPresent() ? ", ceiling " + pulse.ceiling().getAsInt() : "";
        return pulse.beats().isEmpty()
                ? "No pulse" + ceiling
                : "Pulse " + Math.round(pulse.beats().getAsDouble()) + " ("
                        + pulse.source().orElse("") + ceiling + ")";
    }

    private static String stage(Progress progress) {
        if (progress.phase() == Phase.RECOVERY) {
            return "RECOVERY " + Stopwatch.show(progress.recovered()) + " done, " + Stopwatch.show(progress.left())
                    + " to go";
        } else if (progress.phase() == Phase.REST || (progress.phase() == Phase.HELD && progress.stage() == 0)) {
            return (progress.phase() == Phase.HELD ? "HELD  " : "") + "REST, " + Stopwatch.show(progress.stageLeft())
                    + " left";
        }
        String number = progress.stageNumber() + "/" + progress.stageCount();
        String name = progress.inPause()
                ? "Pause after stage " + number
                : "Stage " + number
                        + (progress.label().equals("stage " + progress.stageNumber()) ? "" : " " + progress.label());
        double whole = progress.elapsed().plus(progress.left()).toMillis();
        int done = whole > 0 ? (int) Math.round(BAR * progress.elapsed().toMillis() / whole) : 0;
        String stageLeft = progress.distanceLeft().isPresent()
                ? Text.number(progress.distanceLeft().getAsDouble(), 0) + " m"
                : Stopwatch.show(progress.stageLeft());
        String phase =
                progress.phase() == Phase.RUNNING ? "" : progress.phase().name().replace('_', ' ') + "  ";
        return phase + name.strip() + ", "
                + stageLeft + " left  [" + "#".repeat(done) + "-".repeat(Math.max(0, BAR - done)) + "] "
                + Stopwatch.show(progress.elapsed()) + " done, " + Stopwatch.show(progress.left()) + " to go";
    }

    private static String keys(Phase phase) {
        return switch (phase) {
            case AWAITING_START -> "Subject ready? [g] START THE BELT  [Space] STOP  [e] end  [m] marker";
            case REST -> "[Space] STOP  [h] hold  [n] end the rest  [m] marker";
            case RECOVERY -> "[e] end the recovery  [r] reason for the end  [m] marker";
            case HELD -> "[Space] STOP  [e] end  [h] go on  [n] next stage  [c] cool-down  [m] marker";
            default -> "[Space] STOP  [e] end  [h] hold  [n] next stage  [c] cool-down  [m] marker";
        };
    }
}
