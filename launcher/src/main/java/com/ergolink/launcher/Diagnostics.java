package com.ergolink.launcher;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Turns what the framework and libraries print into lines for the user. Stack frames are for those who ask. */
final class Diagnostics extends OutputStream {
    private static final int LONGEST_LINE = 4096;
    private static final Pattern STACK_FRAME = Pattern.compile("\\s+(at .*|\\.\\.\\. \\d+ more)");

    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private final boolean withStackFrames;
    private volatile Consumer<String> listener;

    Diagnostics(Consumer<String> listener, boolean withStackFrames) {
        this.listener = listener;
        this.withStackFrames = withStackFrames;
    }

    void sendTo(Consumer<String> next) {
        listener = next;
    }

    @Override
    public synchronized void write(int value) {
        if (value == '\n') {
            String text = line.toString(StandardCharsets.UTF_8).stripTrailing();
            line.reset();
            if (!text.isEmpty()
                    && (withStackFrames || !STACK_FRAME.matcher(text).matches())) {
                listener.accept(text.replaceAll("\\p{Cc}", " "));
            }
        } else if (line.size() < LONGEST_LINE) {
            line.write(value);
        }
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        for (int i = 0; i < length; i++) {
            write(bytes[offset + i]);
        }
    }
}
