package com.ergolink.cli.terminal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jline.nativ.Kernel32;
import org.jline.terminal.impl.AbstractWindowsConsoleWriter;
import org.jline.terminal.impl.jni.win.WindowsAnsiWriter;
import org.jline.terminal.spi.SystemStream;
import org.jline.utils.WriterOutputStream;
import org.jspecify.annotations.Nullable;

/** A console on Windows, be it the classic one or Windows Terminal. Text goes in and out as Unicode. */
final class WindowsTty extends Tty {
    private static final int PROCESSED_INPUT = 0x1;
    private static final int LINE_INPUT = 0x2;
    private static final int ECHO_INPUT = 0x4;
    private static final int QUICK_EDIT = 0x40;
    private static final int EXTENDED_FLAGS = 0x80;
    private static final int VIRTUAL_TERMINAL_INPUT = 0x200;
    private static final int PROCESSED_OUTPUT = 0x1;
    private static final int VIRTUAL_TERMINAL_OUTPUT = 0x4;

    private final Map<Long, Integer> savedModes = new LinkedHashMap<>();
    private final boolean obeysSequences;
    private @Nullable ConsoleClosing closing;

    /** The legacy console obeys no sequences. JLine carries them out for it, but only on standard output's window. */
    private final boolean emulatesSequences;

    WindowsTty() {
        obeysSequences = isConsole(SystemStream.Error)
                && changeMode(SystemStream.Error, PROCESSED_OUTPUT | VIRTUAL_TERMINAL_OUTPUT, 0);
        emulatesSequences = !obeysSequences && isConsole(SystemStream.Error) && isConsole(SystemStream.Output);
    }

    private boolean isConsole(SystemStream stream) {
        return provider().isPresent() && Kernel32.GetConsoleMode(handle(stream), new int[1]) != 0;
    }

    private static long handle(SystemStream stream) {
        return Kernel32.GetStdHandle(
                switch (stream) {
                    case Input -> Kernel32.STD_INPUT_HANDLE;
                    case Output -> Kernel32.STD_OUTPUT_HANDLE;
                    case Error -> Kernel32.STD_ERROR_HANDLE;
                });
    }

    private synchronized boolean changeMode(SystemStream stream, int on, int off) {
        int[] mode = new int[1];
        if (Kernel32.GetConsoleMode(handle(stream), mode) == 0) {
            return false;
        }
        // Without the flag, the system leaves QuickEdit as it is.
        savedModes.putIfAbsent(handle(stream), mode[0] | (on & EXTENDED_FLAGS));
        return Kernel32.SetConsoleMode(handle(stream), (mode[0] | on) & ~off) != 0;
    }

    @Override
    boolean isTerminal(SystemStream stream) {
        return provider().isPresent() ? isConsole(stream) : hasConsole();
    }

    @Override
    boolean drawsLive() {
        return obeysSequences || emulatesSequences;
    }

    /** Older consoles wrap whatever they are told. */
    @Override
    String unwrapped(List<String> lines) {
        Kernel32.CONSOLE_SCREEN_BUFFER_INFO window = new Kernel32.CONSOLE_SCREEN_BUFFER_INFO();
        Kernel32.GetConsoleScreenBufferInfo(handle(SystemStream.Error), window);
        int room = Math.max(20, window.windowWidth() - 1);
        return lines.stream()
                .map(line -> line.substring(0, Math.min(room, line.length())) + "\r\n")
                .collect(Collectors.joining());
    }

    /** It also turns QuickEdit off, under which a click into the window holds up all output until a key is pressed. */
    @Override
    boolean deliverKeysAtOnce() {
        return isConsole(SystemStream.Input)
                && changeMode(
                        SystemStream.Input,
                        PROCESSED_INPUT | EXTENDED_FLAGS,
                        LINE_INPUT | ECHO_INPUT | QUICK_EDIT | VIRTUAL_TERMINAL_INPUT);
    }

    @Override
    boolean editsLines() {
        return !isConsole(SystemStream.Input);
    }

    /** Keys are read as events even for a line: a read that waits for a line would keep the next Space to itself. */
    @Override
    Reader input() {
        if (editsLines()) {
            return super.input();
        }
        return new Reader() {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                while (true) {
                    Kernel32.INPUT_RECORD[] events =
                            Kernel32.readConsoleInputHelper(handle(SystemStream.Input), 1, false);
                    for (Kernel32.INPUT_RECORD event : events) {
                        boolean isKey = event.eventType == Kernel32.INPUT_RECORD.KEY_EVENT;
                        if (isKey && event.keyEvent.keyDown && event.keyEvent.uchar != 0) {
                            buffer[offset] = event.keyEvent.uchar == '\r' ? '\n' : event.keyEvent.uchar;
                            return 1;
                        }
                    }
                }
            }

            @Override
            public void close() {}
        };
    }

    @Override
    OutputStream output(SystemStream stream) {
        if (!isConsole(stream)) {
            return super.output(stream);
        }
        Writer console = new AbstractWindowsConsoleWriter() {
            @Override
            protected void writeConsole(char[] text, int length) throws IOException {
                if (Kernel32.WriteConsoleW(handle(stream), text, length, new int[1], 0) == 0) {
                    throw new IOException(Kernel32.getLastErrorMessage());
                }
            }
        };
        try {
            return new WriterOutputStream(
                    emulatesSequences ? new WindowsAnsiWriter(console) : console, StandardCharsets.UTF_8);
        } catch (IOException noWindow) {
            return new WriterOutputStream(console, StandardCharsets.UTF_8);
        }
    }

    @Override
    Charset charset(SystemStream stream) {
        return isConsole(stream) ? StandardCharsets.UTF_8 : super.charset(stream);
    }

    @Override
    synchronized void onClosing(Consumer<String> listener) {
        try {
            closing = new ConsoleClosing();
            closing.watch().thenAccept(listener);
        } catch (LinkageError unsupported) {
            System.getLogger("com.ergolink.cli")
                    .log(System.Logger.Level.WARNING, "closing this window would not wait for a stop", unsupported);
        }
    }

    @Override
    synchronized void restore() {
        savedModes.forEach(Kernel32::SetConsoleMode);
        savedModes.clear();
    }
}
