package com.ergolink.cli.terminal;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Standard input. It is read on a thread of its own, and only once somebody listens. */
public final class Keyboard {
    public static final char ESCAPE = '\033';
    private static final int LONGEST_LINE = 1000;

    /** Hears what is typed. */
    @FunctionalInterface
    public interface Listener {
        void key(char key);

        default void ended() {}
    }

    private final Reader in;
    private final Tty tty;
    private final AtomicReference<@Nullable Listener> listener = new AtomicReference<>();

    Keyboard(InputStream in, Charset charset, Tty tty) {
        this.in = new InputStreamReader(in, charset);
        this.tty = tty;
    }

    /** Whether a person can answer. A pipe is no person. */
    public boolean hasPerson() {
        return tty.isKeyboard() && !tty.isInBackground();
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
     * Passes on each key.
     *
     * @return whether keys come at once, as opposed to with the next Enter
     */
    public boolean onKeys(Listener keys) {
        boolean atOnce = tty.deliverKeysAtOnce();
        listen(keys);
        return atOnce;
    }

    private static Listener lines(Consumer<String> consumer, Runnable atEnd) {
        StringBuilder line = new StringBuilder();
        return new Listener() {
            @Override
            public void key(char key) {
                if (key == '\n') {
                    consumer.accept(line.toString().strip());
                    line.setLength(0);
                } else if (line.length() < LONGEST_LINE) {
                    line.append(key);
                }
            }

            @Override
            public void ended() {
                if (line.length() > 0) {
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
        try {
            for (int key = in.read(); key >= 0; key = in.read()) {
                if (key == ESCAPE && in.ready()) {
                    key = in.read();
                    if (key == '[' || key == 'O') {
                        skipSequence();
                        continue;
                    }
                    key = ESCAPE;
                }
                current().key((char) key);
            }
        } catch (IOException gone) {
            // A terminal that was closed ends the input too.
        }
        current().ended();
    }

    /** Arrow and function keys arrive as Esc and letters, and mean neither. */
    private void skipSequence() throws IOException {
        int part = 0;
        while (part >= 0 && part < '@' && in.ready()) {
            part = in.read();
        }
    }

    private Listener current() {
        return Objects.requireNonNull(listener.get());
    }
}
