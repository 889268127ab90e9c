package com.ergolink.itests.ports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.ergolink.api.LabClock;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import java.time.Instant;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Another program on Lab Streaming Layer, with a binding to liblsl of its own. */
final class LslPeer {
    private static final int FLOATS = 1;

    public interface C extends Library {
        double lsl_local_clock();

        Pointer lsl_create_streaminfo(String name, String type, int channels, double rate, int format, String sourceId);

        Pointer lsl_create_outlet(Pointer info, int chunk, int buffered);

        int lsl_push_sample_dt(Pointer outlet, double[] values, double time);

        void lsl_destroy_outlet(Pointer outlet);

        int lsl_resolve_byprop(Pointer[] found, int room, String property, String value, int enough, double seconds);

        Pointer lsl_create_inlet(Pointer info, int buffered, int chunk, int recover);

        void lsl_open_stream(Pointer inlet, double seconds, IntByReference error);

        double lsl_pull_sample_d(Pointer inlet, double[] values, int count, double seconds, IntByReference error);

        double lsl_pull_sample_str(Pointer inlet, Pointer[] texts, int count, double seconds, IntByReference error);

        void lsl_destroy_inlet(Pointer inlet);
    }

    final C lsl;

    /** Skips the test if liblsl is not installed. Where the variable names it, as in CI, it must load. */
    LslPeer() {
        assertThat(System.getenv("LSLAPICFG"))
                .as("the settings that keep liblsl on loopback")
                .endsWith("lsl-loopback.cfg");
        String named = Objects.toString(System.getenv("ERGOLINK_LIBLSL"), "");
        try {
            lsl = Native.load(named.isEmpty() ? "lsl" : named, C.class);
        } catch (UnsatisfiedLinkError e) {
            if (named.isEmpty()) {
                String why =
                        "SKIPPED a test of Lab Streaming Layer: liblsl is missing. Set ERGOLINK_LIBLSL to its file.";
                System.err.println(why);
                abort(why);
            }
            throw e;
        }
    }

    /** A strap that sends its pulse twenty times a second, in a stream without a label. */
    final class Strap implements AutoCloseable {
        volatile double pulse = 120;
        private final Pointer outlet;
        private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
        private boolean closed;

        Strap(String name, String sourceId) {
            outlet = lsl.lsl_create_outlet(lsl.lsl_create_streaminfo(name, "HR", 1, 0, FLOATS, sourceId), 0, 10);
            timer.scheduleAtFixedRate(() -> send(pulse, lsl.lsl_local_clock()), 0, 50, TimeUnit.MILLISECONDS);
        }

        synchronized void send(double value, double time) {
            if (!closed) {
                lsl.lsl_push_sample_dt(outlet, new double[] {value}, time);
            }
        }

        @Override
        public synchronized void close() {
            if (!closed) {
                closed = true;
                timer.shutdown();
                lsl.lsl_destroy_outlet(outlet);
            }
        }
    }

    Pointer[] find(String name, double seconds) {
        Pointer[] found = new Pointer[8];
        return Arrays.copyOf(found, lsl.lsl_resolve_byprop(found, found.length, "name", name, 1, seconds));
    }

    Pointer inlet(String name) {
        Pointer[] found = find(name, 30);
        assertThat(found).as("streams called " + name).hasSize(1);
        Pointer inlet = lsl.lsl_create_inlet(found[0], 60, 0, 0);
        IntByReference error = new IntByReference();
        lsl.lsl_open_stream(inlet, 30, error);
        assertThat(error.getValue()).isZero();
        return inlet;
    }

    /** What to add to LSL's time to get the lab's, in Unix seconds, from the quickest of many comparisons. */
    double offsetTo(LabClock clock) {
        double quickest = Double.MAX_VALUE;
        double offset = 0;
        for (int i = 0; i < 200; i++) {
            double before = lsl.lsl_local_clock();
            Instant now = clock.now();
            double after = lsl.lsl_local_clock();
            if (after - before < quickest) {
                quickest = after - before;
                offset = seconds(now) - (before + after) / 2;
            }
        }
        return offset;
    }

    static double seconds(Instant time) {
        return time.getEpochSecond() + time.getNano() / 1e9;
    }
}
