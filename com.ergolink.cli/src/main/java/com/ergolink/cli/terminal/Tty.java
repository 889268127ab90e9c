package com.ergolink.cli.terminal;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jline.terminal.impl.jni.JniTerminalProvider;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalProvider;

/**
 * This process's terminal, as JLine's native code sees it. Java alone only tells whether input and output both are
 * one, which is not so under {@code run --json > file}, and it cannot have keys without Enter. This class is what is
 * left where that code cannot be loaded; its subclasses add what each system offers.
 *
 * <p>JLine's own {@code Terminal} is not used, since it would take over the signals and write on the caller's thread.
 */
class Tty {
    private Optional<TerminalProvider> provider = Optional.empty();
    private boolean tried;

    static Tty ofThisSystem() {
        return System.getProperty("os.name", "").startsWith("Windows") ? new WindowsTty() : new UnixTty();
    }

    /** Whether both input and output are a terminal. From Java 22 to 24 there is a console even where they are not. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    /** Loaded when first needed, which for most commands is never. */
    final synchronized Optional<TerminalProvider> provider() {
        if (!tried) {
            tried = true;
            try {
                provider = Optional.of(new JniTerminalProvider());
            } catch (RuntimeException | LinkageError unsupported) {
                // Java's own console has to do.
            }
        }
        return provider;
    }

    /** Whether a stream is a terminal, be it ours to use or not. */
    boolean isTerminal(SystemStream stream) {
        return provider().map(system -> system.isSystemStream(stream)).orElseGet(Tty::hasConsole);
    }

    /** Whether standard error obeys the sequences that move the cursor. */
    boolean drawsLive() {
        return false;
    }

    /** Lines as they are drawn so that each takes one row however narrow the window is, and erasing counts rightly. */
    String unwrapped(List<String> lines) {
        return "\033[?7l" + String.join("\n", lines) + "\033[?7h\n";
    }

    boolean isInBackground() {
        return false;
    }

    /** Has keys delivered at once and without echo, and tells whether that has worked. */
    boolean deliverKeysAtOnce() {
        return false;
    }

    /** Whether the system shows a line while it is typed, and lets it be corrected. */
    boolean editsLines() {
        return true;
    }

    Reader input() {
        return new InputStreamReader(new FileInputStream(FileDescriptor.in), charset(SystemStream.Input));
    }

    OutputStream output(SystemStream stream) {
        return new FileOutputStream(stream == SystemStream.Output ? FileDescriptor.out : FileDescriptor.err);
    }

    /** Which property names a stream's encoding depends on the version of Java. */
    Charset charset(SystemStream stream) {
        List<String> properties =
                switch (stream) {
                    case Input -> List.of("stdin.encoding", "stderr.encoding", "sun.stderr.encoding");
                    case Output -> List.of("stdout.encoding", "sun.stdout.encoding");
                    case Error -> List.of("stderr.encoding", "sun.stderr.encoding");
                };
        try {
            return Charset.forName(properties.stream()
                    .filter(property -> System.getProperty(property) != null)
                    .findFirst()
                    .map(System::getProperty)
                    .orElse(System.getProperty("native.encoding", "UTF-8")));
        } catch (IllegalArgumentException unknown) {
            return StandardCharsets.UTF_8;
        }
    }

    /** Tells the listener, with the reason, when the terminal is closed on a system that sends no signal for that. */
    void onClosing(Consumer<String> listener) {}

    /** Leaves the terminal as it was found. */
    void restore() {}
}
