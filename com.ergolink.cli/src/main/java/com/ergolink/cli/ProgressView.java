package com.ergolink.cli;

import com.ergolink.api.workout.Phase;
import com.ergolink.api.workout.Progress;
import com.ergolink.cli.terminal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A test's live lines. */
record ProgressView(Units units, Readings readings, boolean attended) {
    private static final int BAR = 12;

    /** The lines, with the text that is being typed, if any. */
    List<String> lines(Progress progress, Optional<String> typing) {
        List<String> lines = new ArrayList<>(List.of("", stage(progress)));
        lines.add("Target " + units.show(progress.load())
                + progress.next().map(next -> "   next " + units.show(next)).orElse(""));
        lines.addAll(readings.vital().stream().limit(10).toList());
        if (!progress.notice().isEmpty()) {
            lines.add(">> " + progress.notice());
        }
        if (attended) {
            lines.add(typing.orElse(keys(progress.phase())));
        }
        return lines;
    }

    String logLine(Progress progress) {
        return stage(progress) + "  " + String.join("  ", readings.vital());
    }

    private static String stage(Progress progress) {
        double whole = progress.elapsed().plus(progress.left()).toMillis();
        int done = whole > 0 ? (int) Math.round(BAR * progress.elapsed().toMillis() / whole) : 0;
        String stageLeft = progress.distanceLeft().isPresent()
                ? Text.number(progress.distanceLeft().getAsDouble(), 0) + " m"
                : Text.clock(progress.stageLeft());
        String phase =
                progress.phase() == Phase.RUNNING ? "" : progress.phase().name().replace('_', ' ') + "  ";
        return phase + ("Stage " + progress.stage() + "/" + progress.stages() + " " + progress.label()).strip() + ", "
                + stageLeft + " left  [" + "#".repeat(done) + "-".repeat(Math.max(0, BAR - done)) + "] "
                + Text.clock(progress.elapsed()) + " done, " + Text.clock(progress.left()) + " to go";
    }

    private static String keys(Phase phase) {
        return switch (phase) {
            case AWAITING_START -> "Subject ready? [g] START THE BELT  [Space] STOP  [m] marker";
            case HELD -> "[Space] STOP  [h] go on  [n] next stage  [c] cool-down  [m] marker";
            default -> "[Space] STOP  [h] hold  [n] next stage  [c] cool-down  [m] marker";
        };
    }
}
