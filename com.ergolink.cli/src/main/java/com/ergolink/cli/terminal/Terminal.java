package com.ergolink.cli.terminal;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jline.terminal.spi.SystemStream;

/** The three standard streams. They are opened anew, since the launcher keeps {@code System.out} from data. */
public final class Terminal {
    private final Tty tty;
    private final Outlet stdout;
    private final Outlet stderr;
    private final Output output;
    private final Screen screen;
    private final Keyboard keyboard;

    public Terminal() {
        this(Tty.ofThisSystem());
    }

    Terminal(Tty tty) {
        this.tty = tty;
        stdout = Outlet.to(tty.output(SystemStream.Output), "stdout");
        stderr = Outlet.to(tty.output(SystemStream.Error), "stderr");
        output = new Output(stdout, tty.charset(SystemStream.Output));
        screen = new Screen(stderr, tty.charset(SystemStream.Error), tty);
        keyboard = new Keyboard(tty, screen);
    }

    /** Tells the listener, with the reason, when the terminal is closed on a system that sends no signal for that. */
    public void onClosing(Consumer<String> listener) {
        tty.onClosing(listener);
    }

    public Output output() {
        return output;
    }

    public Screen screen() {
        return screen;
    }

    public Keyboard keyboard() {
        return keyboard;
    }

    /** Leaves the terminal as it was found, and waits for slow readers, unless the user is in a hurry. */
    public void finish(BooleanSupplier hurried) throws InterruptedException {
        screen.show(List.of());
        stderr.drain(hurried);
        tty.restore();
        stdout.drain(hurried);
    }
}
