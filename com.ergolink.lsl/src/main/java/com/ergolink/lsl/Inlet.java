package com.ergolink.lsl;

import com.ergolink.api.Channel;
import com.ergolink.api.PortSpec;
import com.ergolink.api.Registration;
import com.ergolink.api.scheme.SampleSink;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads one stream, on a thread of its own. */
final class Inlet implements Registration {
    private static final int MOST_CHANNELS = 128;
    private static final int MOST_VALUES_A_SECOND = 20_000;
    private static final int BUFFERED_SECONDS = 30;
    private static final double CONNECT_SECONDS = 4;
    private static final double PULL_SECONDS = 0.2;

    /** After five seconds without a sample it is looked for, since a pulled cable ends no connection. */
    private static final int QUIET_PULLS = 25;

    private static final Duration LAST_PULL = Duration.ofSeconds(3);
    private static final String GONE = "the stream has gone; check its program and the network";

    private final Liblsl lsl;
    private final Pointer inlet;
    private final String uid;
    private final List<StreamChannel> channels;
    private final SampleSink sink;
    private final Thread reader = new Thread(this::read);
    private volatile boolean closed;

    private Inlet(Liblsl lsl, Pointer inlet, String uid, List<StreamChannel> channels, SampleSink sink) {
        this.lsl = lsl;
        this.inlet = inlet;
        this.uid = uid;
        this.channels = channels;
        this.sink = sink;
    }

    static Inlet open(Liblsl lsl, Pointer stream, PortSpec port, SampleSink sink) throws IOException {
        checkFit(lsl, stream);
        // liblsl's own recovery is off: it would not tell us of the gap.
        Pointer inlet = lsl.lsl_create_inlet(stream, BUFFERED_SECONDS, 0, 0);
        if (inlet == null) {
            throw new IOException("liblsl cannot read this stream");
        }
        try {
            List<StreamChannel> channels =
                    StreamChannel.of(labels(lsl, inlet, lsl.lsl_get_channel_count(stream)), port.option("channel"));
            IntByReference error = new IntByReference();
            lsl.lsl_time_correction(inlet, CONNECT_SECONDS, error);
            check(error);
            lsl.lsl_set_postprocessing(inlet, Liblsl.CORRECT_CLOCK);
            lsl.lsl_open_stream(inlet, CONNECT_SECONDS, error);
            check(error);
            Inlet opened = new Inlet(lsl, inlet, lsl.lsl_get_uid(stream), channels, sink);
            opened.reader.setName("ergolink-read " + port.address());
            opened.reader.setDaemon(true);
            opened.reader.start();
            return opened;
        } catch (IOException | RuntimeException e) {
            lsl.lsl_destroy_inlet(inlet);
            throw e;
        }
    }

    private static void checkFit(Liblsl lsl, Pointer stream) throws IOException {
        int count = lsl.lsl_get_channel_count(stream);
        if (lsl.lsl_get_channel_format(stream) == Liblsl.TEXTS) {
            throw new IOException("the stream holds text, and only streams of numbers can be taken in");
        }
        if (count < 1 || count > MOST_CHANNELS || count * lsl.lsl_get_nominal_srate(stream) > MOST_VALUES_A_SECOND) {
            throw new IOException("a stream may have 1 to " + MOST_CHANNELS + " channels and " + MOST_VALUES_A_SECOND
                    + " values a second; record this one with LabRecorder, and add ours to that with --lsl");
        }
    }

    private static List<StreamChannel.Label> labels(Liblsl lsl, Pointer inlet, int count) throws IOException {
        IntByReference error = new IntByReference();
        Pointer info = lsl.lsl_get_fullinfo(inlet, CONNECT_SECONDS, error);
        check(error);
        Objects.requireNonNull(info);
        List<StreamChannel.Label> labels = new ArrayList<>();
        Pointer channel = lsl.lsl_child(lsl.lsl_child(lsl.lsl_get_desc(info), "channels"), "channel");
        while (labels.size() < count) {
            labels.add(new StreamChannel.Label(
                    lsl.lsl_child_value_n(channel, "label"), lsl.lsl_child_value_n(channel, "unit")));
            channel = lsl.lsl_next_sibling_n(channel, "channel");
        }
        lsl.lsl_destroy_streaminfo(info);
        return labels;
    }

    private static void check(IntByReference error) throws IOException {
        if (error.getValue() != 0) {
            throw new IOException(
                    "the stream was found, but does not answer; check that the firewall lets TCP and UDP pass");
        }
    }

    List<Channel> channels() {
        return channels.stream().map(StreamChannel::channel).toList();
    }

    private void read() {
        ClockBridge clocks = new ClockBridge(sink::now, lsl::lsl_local_clock);
        double[] values = new double[channels.size()];
        IntByReference error = new IntByReference();
        try {
            int quiet = 0;
            while (!closed) {
                double time = lsl.lsl_pull_sample_d(inlet, values, values.length, PULL_SECONDS, error);
                if (error.getValue() != 0 && error.getValue() != Liblsl.TIMED_OUT) {
                    return;
                } else if (time != 0) {
                    quiet = 0;
                    sink.sample(clocks.toLab(time), readings(values));
                } else if (++quiet % QUIET_PULLS == 0 && !StreamSearch.isThere(lsl, uid)) {
                    return;
                }
            }
        } finally {
            sink.ended(GONE);
            lsl.lsl_destroy_inlet(inlet);
        }
    }

    private Map<String, Double> readings(double[] values) {
        Map<String, Double> readings = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            readings.put(channels.get(i).channel().name(), channels.get(i).convert(values[i]));
        }
        return readings;
    }

    @Override
    public void close() {
        closed = true;
        try {
            reader.join(LAST_PULL.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
