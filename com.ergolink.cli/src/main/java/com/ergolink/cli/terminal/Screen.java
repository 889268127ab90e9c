package com.ergolink.cli.terminal;

import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import org.jline.terminal.spi.SystemStream;

/**
 * Standard error: messages that scroll, and below them a few live lines that are drawn over. Any thread may use it,
 * and no method blocks. Every text is made {@link Text#inert}.
 */
public final class Screen {
    private static final int MOST_LIVE_LINES = 20;
    private static final String CSI = "\033[";

    private final Outlet outlet;
    private final Charset charset;
    private final Tty tty;
    private List<String> live = List.of();
    private volatile boolean scrollsOnly;

    Screen(Outlet outlet, Charset charset, Tty tty) {
        this.outlet = outlet;
        this.charset = charset;
        this.tty = tty;
    }

    public void say(String message) {
        print("", message);
    }

    /** For what the operator must not miss. */
    public void warn(String message) {
        print("1;33", message);
    }

    public void error(String message) {
        print("", "ergolink: " + message);
    }

    /** For a machine that may still be moving: red, with the bell, and never dropped. */
    public synchronized void alarm(String message) {
        String text = "!!! " + Text.inert(message);
        write(erase() + (tty.drawsLive() ? "\007" + styled("1;97;41", text) : text) + System.lineSeparator() + draw());
    }

    /** Asks a question, and leaves the cursor behind it. */
    public synchronized void prompt(String question) {
        show(List.of());
        write(Text.inert(question) + " ");
    }

    /** Shows what is typed behind a prompt, where the system does not. */
    synchronized void echo(String before, String after) {
        write("\b \b".repeat(Math.max(0, before.length() - after.length()))
                + after.substring(Math.min(before.length(), after.length())));
    }

    /** Gives up the live lines, which would be drawn over what the system echoes. */
    synchronized void scrollOnly() {
        show(List.of());
        scrollsOnly = true;
    }

    /** Whether {@link #show} has any effect. */
    public boolean isLive() {
        return !scrollsOnly && tty.drawsLive();
    }

    /** Replaces the live lines. */
    public synchronized void show(List<String> lines) {
        List<String> next =
                lines.stream().limit(MOST_LIVE_LINES).map(Text::inert).toList();
        if (!next.equals(live) && isLive() && !outlet.isFull()) {
            String erased = erase();
            live = next;
            write(erased + draw());
        }
    }

    /** Whether a person watches this screen, and it has taken nothing for that long. */
    public boolean isFrozenFor(Duration time) {
        return outlet.stalledFor().compareTo(time) > 0 && tty.isTerminal(SystemStream.Error);
    }

    private synchronized void print(String style, String message) {
        if (!outlet.isFull()) {
            String text = Text.inert(message);
            write(erase()
                    + (style.isEmpty() || !tty.drawsLive() ? text : styled(style, text))
                    + System.lineSeparator()
                    + draw());
        }
    }

    private static String styled(String style, String text) {
        return System.getenv("NO_COLOR") == null ? CSI + style + "m" + text + CSI + "0m" : text;
    }

    private String erase() {
        return live.isEmpty() ? "" : "\r" + CSI + live.size() + "A" + CSI + "J";
    }

    private String draw() {
        return live.isEmpty() ? "" : tty.unwrapped(live);
    }

    private void write(String text) {
        outlet.write(text.getBytes(charset));
    }
}
