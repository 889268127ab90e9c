package com.ergolink.cli.terminal;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jline.terminal.spi.SystemStream;

/** A terminal in memory, on which everything has been typed already. */
public final class FakeTty extends Tty {
    boolean live;
    boolean keysAtOnce = true;
    boolean editsLines = true;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final String typed;
    private final Terminal terminal;

    public FakeTty(String typed) {
        this.typed = typed;
        terminal = new Terminal(this);
    }

    public Terminal terminal() {
        return terminal;
    }

    public String printed() throws InterruptedException {
        terminal.finish(() -> false);
        return out.toString(StandardCharsets.UTF_8);
    }

    public String shown() throws InterruptedException {
        terminal.finish(() -> false);
        return err.toString(StandardCharsets.UTF_8);
    }

    @Override
    boolean isTerminal(SystemStream stream) {
        return true;
    }

    @Override
    boolean drawsLive() {
        return live;
    }

    @Override
    boolean deliverKeysAtOnce() {
        return keysAtOnce;
    }

    @Override
    boolean editsLines() {
        return editsLines;
    }

    @Override
    Reader input() {
        return new StringReader(typed);
    }

    @Override
    OutputStream output(SystemStream stream) {
        return stream == SystemStream.Output ? out : err;
    }

    @Override
    Charset charset(SystemStream stream) {
        return StandardCharsets.UTF_8;
    }
}
