package com.ergolink.sim;

import com.ergolink.api.RefusedException;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** The master side of a Linux pseudo-terminal, whose other side a lab opens as a serial port. */
final class Pty implements Jack {
    private static final int READ_WRITE_WITHOUT_BLOCKING = 0x2 | 0x100 | 0x800 | 0x80000;
    private static final short READABLE = 0x1;
    private static final short HUNG_UP = 0x10;
    private static final NativeLong GET_TERMIOS2 = new NativeLong(0x802C542AL, true);
    private static final int OUTPUT_SPEED_AT = 40;
    private static final int TERMIOS_BYTES = 64;
    private static final int POLL_MILLIS = 100;
    private static final Duration WHILE_NOBODY_IS_THERE = Duration.ofMillis(10);

    /** The part of the C library that is needed. */
    public interface C extends Library {
        int posix_openpt(int flags);

        int grantpt(int file);

        int unlockpt(int file);

        int ptsname_r(int file, byte[] name, NativeLong size);

        int open(String path, int flags);

        int close(int file);

        int tcgetattr(int file, byte[] termios);

        void cfmakeraw(byte[] termios);

        int tcsetattr(int file, int when, byte[] termios);

        int ioctl(int file, NativeLong request, byte[] argument);

        int poll(byte[] files, NativeLong count, int millis);

        NativeLong read(int file, byte[] buffer, NativeLong size);

        NativeLong write(int file, byte[] bytes, NativeLong size);
    }

    private final C system;
    private final int master;
    private final Path link;
    private final Path terminal;
    private volatile boolean closed;
    private volatile boolean peerIsThere;

    private Pty(C system, int master, Path link, Path terminal) {
        this.system = system;
        this.master = master;
        this.link = link;
        this.terminal = terminal;
    }

    static Pty behind(Path link) throws IOException {
        if (!Platform.isLinux()) {
            throw new RefusedException("pseudo-terminals are simulated on Linux only: serve it on TCP instead");
        }
        // A link that leads nowhere is what a killed simulator leaves.
        if (Files.exists(link)) {
            throw new RefusedException(link + " exists already: name another link, or remove it");
        }
        C system = Native.load("c", C.class);
        int master = system.posix_openpt(READ_WRITE_WITHOUT_BLOCKING);
        byte[] name = new byte[128];
        if (master < 0
                || system.grantpt(master) != 0
                || system.unlockpt(master) != 0
                || system.ptsname_r(master, name, new NativeLong(name.length)) != 0) {
            system.close(master);
            throw new IOException("the system gave no pseudo-terminal: check /dev/pts and the limit on open files");
        }
        Pty pty = new Pty(system, master, link.toAbsolutePath(), Path.of(Native.toString(name)));
        pty.makeRaw();
        try {
            Files.deleteIfExists(link);
            Files.createSymbolicLink(link, pty.terminal);
        } catch (IOException e) {
            system.close(master);
            throw new IOException(
                    "cannot make the link " + link + ": check that its folder exists and can be written", e);
        }
        return pty;
    }

    /** Without this the terminal would echo. Closing it again lets the master tell when nobody has it open. */
    private void makeRaw() {
        int slave = system.open(terminal.toString(), READ_WRITE_WITHOUT_BLOCKING);
        byte[] termios = new byte[TERMIOS_BYTES];
        system.tcgetattr(slave, termios);
        system.cfmakeraw(termios);
        system.tcsetattr(slave, 0, termios);
        system.close(slave);
    }

    @Override
    public String port() {
        return link.toString();
    }

    @Override
    public int read(byte[] buffer) {
        while (!closed) {
            byte[] entry = new byte[8];
            ByteBuffer fields = ByteBuffer.wrap(entry).order(ByteOrder.nativeOrder());
            fields.putInt(master).putShort(READABLE);
            system.poll(entry, new NativeLong(1), peerIsThere ? POLL_MILLIS : 0);
            short events = fields.getShort();
            peerIsThere = (events & HUNG_UP) == 0;
            int count = (events & READABLE) == 0
                    ? 0
                    : system.read(master, buffer, new NativeLong(buffer.length)).intValue();
            if (count > 0) {
                return count;
            }
            if (!peerIsThere) {
                LockSupport.parkNanos(WHILE_NOBODY_IS_THERE.toNanos());
            }
        }
        synchronized (this) {
            system.close(master);
        }
        return -1;
    }

    @Override
    public synchronized void write(byte[] bytes) {
        if (peerIsThere && !closed) {
            system.write(master, bytes, new NativeLong(bytes.length));
        }
    }

    @Override
    public synchronized int baud() {
        byte[] termios = new byte[TERMIOS_BYTES];
        return closed || system.ioctl(master, GET_TERMIOS2, termios) != 0
                ? SimulatedLine.NETWORK
                : ByteBuffer.wrap(termios).order(ByteOrder.nativeOrder()).getInt(OUTPUT_SPEED_AT);
    }

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        try {
            if (Files.readSymbolicLink(link).equals(terminal)) {
                Files.delete(link);
            }
        } catch (IOException alreadyGone) {
            // Whoever removed the link has done our work.
        }
    }
}
