package com.ergolink.export.markup;

import java.io.BufferedWriter;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Writes XML or HTML as it goes. Texts and attributes are always escaped, and lose the characters that XML forbids,
 * which the JDK's own writer would let through.
 */
public final class Markup implements Flushable {
    private final Writer out;
    private final Deque<String> open = new ArrayDeque<>();

    public Markup(OutputStream out) {
        this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    }

    /** Writes markup of our own, as it is. */
    public Markup raw(String markup) throws IOException {
        out.write(markup);
        return this;
    }

    /** Opens an element; the attributes are names and values in turn. */
    public Markup open(String tag, String... attributes) throws IOException {
        open.push(tag);
        return start(tag, attributes).raw(">");
    }

    public Markup close() throws IOException {
        return raw("</").raw(open.pop()).raw(">");
    }

    /** Closes an element, and ends the line. */
    public Markup closeLine() throws IOException {
        return close().raw("\n");
    }

    public Markup element(String tag, String text, String... attributes) throws IOException {
        return open(tag, attributes).text(text).close();
    }

    public Markup empty(String tag, String... attributes) throws IOException {
        return start(tag, attributes).raw("/>");
    }

    private Markup start(String tag, String... attributes) throws IOException {
        raw("<").raw(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            raw(" ").raw(attributes[i]).raw("=\"").text(attributes[i + 1]).raw("\"");
        }
        return this;
    }

    public Markup text(String text) throws IOException {
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            switch (next) {
                case '&' -> out.write("&amp;");
                case '<' -> out.write("&lt;");
                case '>' -> out.write("&gt;");
                case '"' -> out.write("&quot;");
                default -> out.write(Character.isISOControl(next) || next >= '\uFFFE' ? ' ' : next);
            }
        }
        return this;
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }
}
