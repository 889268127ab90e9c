package com.ergolink.cli;

import com.ergolink.api.RefusedException;
import com.ergolink.api.StopCause;
import com.ergolink.api.workout.Phase;
import com.ergolink.api.workout.Run;
import com.ergolink.cli.terminal.Keyboard;
import com.ergolink.cli.terminal.Screen;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the keys do during a test. Esc stops the machine at any time, also while a marker is typed. */
final class OperatorKeys implements Keyboard.Listener {
    private static final int LONGEST_MARKER = 200;
    private static final char DELETE = 127;
    private static final Pattern WITH_VALUE = Pattern.compile("(?:(.*?)[\\s=:]+)?(-?\\d{1,9}(?:[.,]\\d{1,9})?)");

    private final Screen screen;
    private final CompletableFuture<Run> steered = new CompletableFuture<>();
    private volatile Optional<String> marker = Optional.empty();

    OperatorKeys(Screen screen) {
        this.screen = screen;
    }

    /** Of the keys pressed before this, only a stop counts. */
    void steer(Run run) {
        steered.complete(run);
    }

    /** The marker that is being typed. */
    Optional<String> marker() {
        return marker;
    }

    @Override
    public void key(char key) {
        Optional<String> typed = marker;
        if (key == Keyboard.ESCAPE || (typed.isEmpty() && " sSqQ".indexOf(key) >= 0)) {
            marker = Optional.empty();
            stop(StopCause.REQUESTED, "stopped by the operator");
        } else if (steered.isDone()) {
            try {
                typed.ifPresentOrElse(text -> type(text, key), () -> act(steered.join(), Character.toLowerCase(key)));
            } catch (RefusedException e) {
                screen.warn(Objects.toString(e.getMessage()));
            }
        }
    }

    @Override
    public void ended() {
        stop(StopCause.SHUTDOWN, "the terminal was closed");
    }

    private void stop(StopCause cause, String reason) {
        steered.thenAccept(run -> run.stop(cause, reason));
    }

    private void act(Run run, char key) {
        Phase phase = run.progress().phase();
        switch (key) {
            case 'h' -> {
                if (phase == Phase.HELD) {
                    run.resume();
                } else {
                    run.hold();
                }
            }
            case 'n' -> run.skip();
            case 'c' -> run.coolDown();
            case 'm' -> marker = Optional.of("");
            case 'g' -> {
                // A word given early would start the belt later, on a timer.
                if (phase == Phase.AWAITING_START) {
                    run.confirmStart();
                }
            }
            default -> {}
        }
    }

    private void type(String text, char key) {
        if (key == '\n' || key == '\r') {
            marker = Optional.empty();
            mark(steered.join(), text.strip());
        } else if (key == DELETE || key == '\b') {
            marker = Optional.of(text.isEmpty() ? "" : text.substring(0, text.offsetByCodePoints(text.length(), -1)));
        } else if (!Character.isISOControl(key) && text.length() < LONGEST_MARKER) {
            marker = Optional.of(text + key);
        }
    }

    /** A number at the end is the marker's value. */
    private static void mark(Run run, String text) {
        Matcher parts = WITH_VALUE.matcher(text);
        if (parts.matches()) {
            run.mark(
                    Objects.requireNonNullElse(parts.group(1), "value"),
                    OptionalDouble.of(Double.parseDouble(parts.group(2).replace(',', '.'))));
        } else {
            run.mark(text.isEmpty() ? "marker" : text, OptionalDouble.empty());
        }
    }
}
