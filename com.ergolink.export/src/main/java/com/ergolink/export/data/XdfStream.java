package com.ergolink.export.data;

import com.ergolink.common.measure.Tally;
import com.ergolink.common.text.Decimals;
import com.ergolink.export.markup.Markup;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** One stream of an XDF file, with a single channel. It gathers samples until it is told to write them as a chunk. */
final class XdfStream {
    static final int FILE_HEADER = 1;
    private static final int STREAM_HEADER = 2;
    private static final int SAMPLES = 3;
    private static final int CLOCK_OFFSET = 4;
    private static final int STREAM_FOOTER = 6;
    private static final byte FOUR_BYTES = 4;
    private static final byte STAMPED = 8;

    /** Writes the members of an {@code info} element. */
    @FunctionalInterface
    interface Info {
        void writeTo(Markup xml) throws IOException;
    }

    private final int id;
    private final OutputStream out;
    private final Tally times = new Tally();
    private ByteArrayOutputStream waiting = new ByteArrayOutputStream();
    private int waitingSamples;

    XdfStream(int id, OutputStream out) {
        this.id = id;
        this.out = out;
    }

    void header(String name, String type, String format, Info description) throws IOException {
        chunk(out, STREAM_HEADER, bytes(4).putInt(id).array(), info(xml -> {
            xml.element("name", name).element("type", type).element("channel_count", "1");
            // At any other rate, readers replace the time stamps with a fitted line.
            xml.element("nominal_srate", "0").element("channel_format", format);
            xml.element("source_id", "ergolink." + name).open("desc");
            description.writeTo(xml);
            xml.close();
        }));
    }

    /** Returns how many bytes it added to those that wait. */
    int add(double time, double value) {
        return add(time, bytes(17).put(STAMPED).putDouble(time).putDouble(value));
    }

    int add(double time, String text) {
        byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
        return add(
                time,
                bytes(14 + utf8.length)
                        .put(STAMPED)
                        .putDouble(time)
                        .put(FOUR_BYTES)
                        .putInt(utf8.length)
                        .put(utf8));
    }

    private int add(double time, ByteBuffer sample) {
        waiting.write(sample.array(), sample.arrayOffset(), sample.position());
        waitingSamples++;
        times.add(time);
        return sample.capacity();
    }

    void writeSamples() throws IOException {
        if (waitingSamples > 0) {
            chunk(
                    out,
                    SAMPLES,
                    bytes(9).putInt(id).put(FOUR_BYTES).putInt(waitingSamples).array(),
                    waiting.toByteArray());
            waiting = new ByteArrayOutputStream();
            waitingSamples = 0;
        }
    }

    /** All streams share one clock. Readers that synchronise them want to be told so. */
    void footer() throws IOException {
        writeSamples();
        double first = times.count() == 0 ? 0 : times.min();
        double last = times.count() == 0 ? 0 : times.max();
        chunk(
                out,
                CLOCK_OFFSET,
                bytes(4).putInt(id).array(),
                bytes(16).putDouble(first).putDouble(0).array());
        chunk(out, STREAM_FOOTER, bytes(4).putInt(id).array(), info(xml -> {
            xml.element("first_timestamp", Decimals.upTo(first, 6)).element("last_timestamp", Decimals.upTo(last, 6));
            xml.element("sample_count", Long.toString(times.count()));
        }));
    }

    static byte[] info(Info members) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Markup xml = new Markup(bytes).raw("<?xml version=\"1.0\"?>").open("info");
        members.writeTo(xml);
        xml.close().flush();
        return bytes.toByteArray();
    }

    static void chunk(OutputStream out, int tag, byte[] head, byte[] body) throws IOException {
        out.write(bytes(7).put(FOUR_BYTES)
                .putInt(2 + head.length + body.length)
                .putShort((short) tag)
                .array());
        out.write(head);
        out.write(body);
    }

    private static ByteBuffer bytes(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }
}
