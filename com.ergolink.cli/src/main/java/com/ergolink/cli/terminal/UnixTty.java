package com.ergolink.cli.terminal;

import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jline.terminal.Attributes;
import org.jline.terminal.Attributes.ControlChar;
import org.jline.terminal.Attributes.InputFlag;
import org.jline.terminal.Attributes.LocalFlag;
import org.jline.terminal.impl.jni.JniNativePty;
import org.jline.terminal.spi.Pty;
import org.jline.terminal.spi.SystemStream;

/** A terminal on Linux or macOS. */
final class UnixTty extends Tty {
    /** The value that takes a control character's meaning away. */
    private static final int NO_KEY = System.getProperty("os.name", "").startsWith("Linux") ? 0 : 255;

    private Optional<Attributes> saved = Optional.empty();

    @Override
    boolean drawsLive() {
        return !"dumb".equals(System.getenv("TERM")) && isTerminal(SystemStream.Error);
    }

    /** A background job that touches its terminal is suspended by the system, and would leave a machine unattended. */
    @Override
    boolean isInBackground() {
        if (!isTerminal(SystemStream.Input)) {
            return false;
        }
        try {
            String stat = Files.readString(Path.of("/proc/self/stat"), StandardCharsets.ISO_8859_1);
            String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
            String group = fields[2];
            String foregroundGroup = fields[5];
            return !foregroundGroup.equals("-1") && !foregroundGroup.equals(group);
        } catch (IOException noProc) {
            return !statusByPs().contains("+");
        }
    }

    private static String statusByPs() {
        String pid = String.valueOf(ProcessHandle.current().pid());
        try {
            Process ps = new ProcessBuilder("ps", "-o", "stat=", "-p", pid).start();
            return new String(ps.getInputStream().readAllBytes(), StandardCharsets.US_ASCII);
        } catch (IOException noPs) {
            return "";
        }
    }

    /** It also takes away Ctrl-Z, Ctrl-\ and Ctrl-S, which would freeze the program or its screen. */
    @Override
    synchronized boolean deliverKeysAtOnce() {
        try {
            Pty keyboard = keyboard();
            Attributes before = keyboard.getAttr();
            saved = saved.or(() -> Optional.of(before));
            Attributes wanted = new Attributes(before);
            wanted.setLocalFlag(LocalFlag.ICANON, false);
            wanted.setLocalFlag(LocalFlag.ECHO, false);
            wanted.setInputFlag(InputFlag.IXON, false);
            wanted.setControlChar(ControlChar.VMIN, 1);
            wanted.setControlChar(ControlChar.VTIME, 0);
            wanted.setControlChar(ControlChar.VSUSP, NO_KEY);
            wanted.setControlChar(ControlChar.VQUIT, NO_KEY);
            keyboard.setAttr(wanted);
            // JLine does not say when the system refuses.
            return isTerminal(SystemStream.Input) && !keyboard.getAttr().getLocalFlag(LocalFlag.ICANON);
        } catch (IOException | RuntimeException | LinkageError unsupported) {
            return false;
        }
    }

    @Override
    synchronized void restore() {
        try {
            if (saved.isPresent()) {
                keyboard().setAttr(saved.get());
            }
        } catch (IOException gone) {
            // A terminal that was closed needs nothing put back.
        }
        saved = Optional.empty();
    }

    /** Standard input. The provider's own {@code current} fails unless an output stream is a terminal too. */
    private Pty keyboard() throws IOException {
        return new JniNativePty(
                provider().orElseThrow(() -> new IOException("JLine's native code is missing")),
                SystemStream.Input,
                -1,
                null,
                0,
                FileDescriptor.in,
                "stdin") {};
    }
}
