package com.ergolink.cli;

import com.ergolink.api.RefusedException;
import com.ergolink.api.StopCause;
import com.ergolink.api.workout.Phase;
import com.ergolink.api.workout.Run;
import com.ergolink.cli.terminal.Keyboard;
import com.ergolink.cli.terminal.Screen;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the keys do during a test. Esc stops the machine at any time, also while a text is typed.
 *
 * <p>Where keys come only with Enter, a line is one command, written as a whole word, and an empty line stops. No
 * other text does anything, so a note cannot be taken for commands.
 */
final class OperatorKeys implements Keyboard.Listener {
    static final String WORDS = "Enter alone STOPS the machine. Type one of these and Enter: "
            + "hold, next, cool-down, go, mark TEXT, end REASON";

    private static final String WHY = "Why did it end? 1 exhaustion, 2 symptoms, 3 target reached, or a text";
    private static final int LONGEST_TEXT = 200;
    private static final Set<String> STOP_WORDS = Set.of("", "s", "q", "stop", "stopp", "quit");
    private static final Pattern WITH_VALUE = Pattern.compile("(?:(.*?)[\\s=:]+)?(-?\\d{1,9}(?:[.,]\\d{1,9})?)");

    /** A text that is being typed, and what takes it. */
    private record Question(String label, String answer, Consumer<String> taker) {}

    private final Screen screen;
    private final CompletableFuture<Run> steered = new CompletableFuture<>();
    private volatile Optional<Question> question = Optional.empty();
    private volatile Optional<String> endReason = Optional.empty();

    OperatorKeys(Screen screen) {
        this.screen = screen;
    }

    /** Of the keys pressed before this, only a stop counts. */
    void steer(Run run) {
        steered.complete(run);
    }

    /** The lines that show a text while it is typed; none at other times. */
    List<String> typing() {
        return question.map(open -> open.label().equals(WHY)
                        ? List.of(WHY, "Reason (Enter sets it): " + open.answer() + "_")
                        : List.of(open.label() + " (Enter sets it, Esc STOPS the machine): " + open.answer() + "_"))
                .orElse(List.of());
    }

    boolean asksWhy() {
        return question.filter(open -> open.label().equals(WHY)).isPresent();
    }

    /** What the operator gave as the reason after the load had ended. */
    Optional<String> endReason() {
        return endReason;
    }

    @Override
    public void key(char key) {
        Optional<Question> open = question;
        if (key == Keyboard.ESCAPE || (open.isEmpty() && " sSqQ".indexOf(key) >= 0)) {
            question = Optional.empty();
            stop(StopCause.REQUESTED, "stopped by the operator");
        } else if (open.isPresent()) {
            onceRunning(run -> type(open.get(), key));
        } else {
            onceRunning(run -> press(run, Character.toLowerCase(key)));
        }
    }

    @Override
    public void line(String line) {
        String text = line.strip().toLowerCase(Locale.ROOT);
        if (STOP_WORDS.contains(text) || text.indexOf(Keyboard.ESCAPE) >= 0) {
            stop(StopCause.REQUESTED, "stopped by the operator");
        } else {
            onceRunning(run -> obey(run, line.strip()));
        }
    }

    @Override
    public void ended() {
        question = Optional.empty();
        stop(StopCause.SHUTDOWN, "the terminal was closed");
    }

    private void stop(StopCause cause, String reason) {
        steered.thenAccept(run -> run.stop(cause, reason));
    }

    private void onceRunning(Consumer<Run> action) {
        try {
            if (steered.isDone()) {
                action.accept(steered.join());
            }
        } catch (RefusedException e) {
            screen.warn(Objects.toString(e.getMessage()));
        }
    }

    private void press(Run run, char key) {
        switch (key) {
            case 'h' -> holdOrGoOn(run);
            case 'n' -> run.skip();
            case 'e' -> endLoadOrRecovery(run);
            case 'r' -> {
                if (run.progress().phase() == Phase.RECOVERY) {
                    askWhy();
                }
            }
            case 'c' -> run.coolDown();
            case 'g' -> startIfWaiting(run);
            case 'm' -> ask("Marker", text -> mark(run, text));
            default -> {}
        }
    }

    private void obey(Run run, String line) {
        String[] words = line.split("\\s+", 2);
        String text = words.length > 1 ? words[1] : "";
        switch (words[0].toLowerCase(Locale.ROOT) + (text.isEmpty() ? "" : " TEXT")) {
            case "hold" -> holdOrGoOn(run);
            case "next" -> run.skip();
            case "cool-down", "cooldown" -> run.coolDown();
            case "end", "end TEXT" -> run.finish(text);
            case "go" -> startIfWaiting(run);
            case "mark", "mark TEXT", "marker", "marker TEXT", "m TEXT" -> mark(run, text);
            default -> screen.warn("That is no command, so nothing was changed. " + WORDS);
        }
    }

    /** The load ends first, since the subject cannot wait for the operator to type. */
    private void endLoadOrRecovery(Run run) {
        if (run.progress().phase() != Phase.RECOVERY) {
            askWhy();
        }
        run.finish("");
    }

    private void askWhy() {
        ask(WHY, text -> {
            if (!text.isEmpty()) {
                endReason = Optional.of(text.matches("[1-3]") ? Run.END_REASONS.get(Integer.parseInt(text) - 1) : text);
            }
        });
    }

    private static void holdOrGoOn(Run run) {
        if (run.progress().phase() == Phase.HELD) {
            run.resume();
        } else {
            run.hold();
        }
    }

    /** A confirmation given early would start the belt later, on a timer. */
    private static void startIfWaiting(Run run) {
        if (run.progress().phase() == Phase.AWAITING_START) {
            run.confirmStart();
        }
    }

    private void ask(String label, Consumer<String> taker) {
        question = Optional.of(new Question(label, "", taker));
    }

    private void type(Question open, char key) {
        if (key == '\n' || key == '\r') {
            try {
                open.taker().accept(open.answer().strip());
            } finally {
                question = Optional.empty();
            }
        } else {
            String answer = Keyboard.edit(open.answer(), key, LONGEST_TEXT);
            question = Optional.of(new Question(open.label(), answer, open.taker()));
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
