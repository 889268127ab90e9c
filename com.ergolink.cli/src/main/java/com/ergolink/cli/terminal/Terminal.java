package com.ergolink.cli.terminal;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.BooleanSupplier;

/** The three standard streams. They are opened anew, since the launcher keeps {@code System.out} from data. */
public final class Terminal {
    private final Tty tty = new Tty();
    private final Outlet stdout = Outlet.to(new FileOutputStream(FileDescriptor.out), "stdout");
    private final Outlet stderr = Outlet.to(new FileOutputStream(FileDescriptor.err), "stderr");
    private final Output output = new Output(stdout, charset("sun.stdout.encoding"));
    private final Screen screen = new Screen(stderr, charset("sun.stderr.encoding"), tty);
    private final Keyboard keyboard =
            new Keyboard(new FileInputStream(FileDescriptor.in), charset("sun.stderr.encoding"), tty);

    private static Charset charset(String property) {
        try {
            return Charset.forName(System.getProperty(property, System.getProperty("native.encoding", "UTF-8")));
        } catch (IllegalArgumentException unknown) {
            return StandardCharsets.UTF_8;
        }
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
