package com.ergolink.cli.terminal;

import java.io.IOException;
import java.io.Reader;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jline.terminal.spi.SystemStream;
import org.jspecify.annotations.Nullable;

/** Standard input. It is read on a thread of its own, and only once somebody listens. */
public final class Keyboard {
    public static final char ESCAPE = '\033';
    private static final int LONGEST_LINE = 1000;
    private static final char DELETE = 127;

    /** Hears what is typed: either keys or lines, whichever the terminal can give. */
    public interface Listener {
        void key(char key);

        void line(String line);

        void ended();
    }

    private final Tty tty;
    private final Screen screen;
    private final AtomicReference<@Nullable Listener> listener = new AtomicReference<>();

    Keyboard(Tty tty, Screen screen) {
        this.tty = tty;
        this.screen = screen;
    }

    /** A text after one more key: Backspace takes a character off, and other controls do nothing. */
    public static String edit(String text, char key, int longest) {
        if (key == DELETE || key == '\b') {
            return text.isEmpty() ? "" : text.substring(0, text.offsetByCodePoints(text.length(), -1));
        }
        return Character.isISOControl(key) || text.length() >= longest ? text : text + key;
    }

    /** Whether a person can answer. A pipe is no person. */
    public boolean hasPerson() {
        return tty.isTerminal(SystemStream.Input) && !tty.isInBackground();
    }

    /** The next line; an empty one at the end of the input. */
    public CompletableFuture<String> nextLine() {
        CompletableFuture<String> line = new CompletableFuture<>();
        listen(lines(line::complete, () -> line.complete("")));
        return line;
    }

    /** Passes on each line, from a person or a pipe. */
    public void onLines(Consumer<String> consumer) {
        if (!tty.isInBackground()) {
            listen(lines(consumer, () -> {}));
        }
    }

    /**
     * Passes on each key. Where keys come only with the next Enter it passes on whole lines instead, never their keys.
     *
     * @return whether keys come at once
     */
    public boolean onKeys(Listener keys) {
        boolean atOnce = tty.deliverKeysAtOnce();
        if (!atOnce) {
            screen.scrollOnly();
        }
        listen(atOnce ? keys : lines(keys::line, keys::ended));
        return atOnce;
    }

    private Listener lines(Consumer<String> consumer, Runnable atEnd) {
        boolean edited = tty.editsLines();
        return new Listener() {
            private String line = "";

            @Override
            public void key(char key) {
                String before = line;
                if (key == '\n') {
                    line = "";
                    if (!edited) {
                        screen.echo("", System.lineSeparator());
                    }
                    line(before.strip());
                } else if (!edited) {
                    line = edit(before, key, LONGEST_LINE);
                    screen.echo(before, line);
                } else if (before.length() < LONGEST_LINE) {
                    line = before + key;
                }
            }

            @Override
            public void line(String whole) {
                consumer.accept(whole);
            }

            @Override
            public void ended() {
                if (!line.isEmpty()) {
                    key('\n');
                }
                atEnd.run();
            }
        };
    }

    private void listen(Listener next) {
        if (listener.getAndSet(next) == null) {
            Thread thread = new Thread(this::read, "ergolink-stdin");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private void read() {
        Reader in = tty.input();
        try {
            for (int key = in.read(); key >= 0; key = in.read()) {
                if (key == ESCAPE && in.ready()) {
                    key = in.read();
                    if (key == '[' || key == 'O') {
                        skipSequence(in);
                        continue;
                    }
                    // With Alt, a key arrives behind an Esc. Enter behind one ends a line that holds it.
                    if (key == '\n') {
                        current().key(ESCAPE);
                    } else {
                        key = ESCAPE;
                    }
                }
                current().key((char) key);
            }
        } catch (IOException gone) {
            // A terminal that was closed ends the input too.
        }
        current().ended();
    }

    /** Arrow and function keys arrive as Esc and letters, and mean neither. */
    private static void skipSequence(Reader in) throws IOException {
        int part = 0;
        while (part >= 0 && part < '@' && in.ready()) {
            part = in.read();
        }
    }

    private Listener current() {
        return Objects.requireNonNull(listener.get());
    }
}
