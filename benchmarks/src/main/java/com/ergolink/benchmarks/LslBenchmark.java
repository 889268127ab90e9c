package com.ergolink.benchmarks;

import static com.ergolink.benchmarks.Table.quantile;
import static java.util.Objects.requireNonNull;

import com.ergolink.api.Capabilities;
import com.ergolink.api.Channel;
import com.ergolink.api.DeviceInfo;
import com.ergolink.api.DriverInfo;
import com.ergolink.api.Identity;
import com.ergolink.api.Kind;
import com.ergolink.api.Lab;
import com.ergolink.api.LabClock;
import com.ergolink.api.Mirror;
import com.ergolink.api.Registration;
import com.ergolink.api.Sample;
import com.ergolink.api.serve.LslOutlets;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/** How long a reading takes from the lab to a liblsl inlet, beside one that a bare outlet pushes. They take turns. */
final class LslBenchmark {
    private static final int WARM_UP = 500;
    private static final int PAUSE_MILLIS = 4;
    private static final int DOUBLES = 2;

    /** The part of liblsl that another program would use. */
    public interface Peer extends Library {
        double lsl_local_clock();

        Pointer lsl_create_streaminfo(String name, String type, int channels, double rate, int format, String sourceId);

        Pointer lsl_create_outlet(Pointer info, int chunk, int buffered);

        int lsl_push_sample_dt(Pointer outlet, double[] values, double time);

        void lsl_destroy_outlet(Pointer outlet);

        int lsl_resolve_byprop(Pointer[] found, int room, String property, String value, int enough, double seconds);

        Pointer lsl_create_inlet(Pointer info, int buffered, int chunk, int recover);

        void lsl_open_stream(Pointer inlet, double seconds, IntByReference error);

        double lsl_pull_sample_d(Pointer inlet, double[] values, int count, double seconds, IntByReference error);

        void lsl_destroy_inlet(Pointer inlet);
    }

    /** In milliseconds. Each reading is the moment, on LSL's clock, at which it was handed over. */
    private record Received(List<Double> delays, List<Double> stampErrors) {}

    private LslBenchmark() {}

    static void run(Rig rig) throws IOException, InterruptedException, ExecutionException {
        int count = WARM_UP + rig.size(1000, 5000);
        LabClock clock = rig.service(LabClock.class);
        Consumer<String> news = System.err::println;
        try (Registration publishing = rig.service(LslOutlets.class).publish(news)) {
            Peer lsl = Native.load(Objects.toString(System.getenv("ERGOLINK_LIBLSL"), "lsl"), Peer.class);
            Mirror device = rig.service(Lab.class)
                    .mirror(new DeviceInfo(
                            "benchmark",
                            "none",
                            OptionalInt.empty(),
                            new DriverInfo("none", "", "", ""),
                            Identity.of(Kind.BIKE, "1"),
                            Capabilities.sensor(Channel.POWER)));
            device.publish(new Sample("benchmark", clock.now(), Map.of("power", 0.0), Optional.empty()));
            Pointer outlet =
                    lsl.lsl_create_outlet(lsl.lsl_create_streaminfo("bare", "power", 1, 0, DOUBLES, "bare"), 0, 60);
            Future<Received> own = receive(lsl, "benchmark.power", count);
            Future<Received> bare = receive(lsl, "bare", count);
            for (int i = 0; i < count; i++) {
                device.publish(
                        new Sample("benchmark", clock.now(), Map.of("power", lsl.lsl_local_clock()), Optional.empty()));
                Thread.sleep(PAUSE_MILLIS);
                double now = lsl.lsl_local_clock();
                lsl.lsl_push_sample_dt(outlet, new double[] {now}, now);
                Thread.sleep(PAUSE_MILLIS);
            }
            List<Double> delays = own.get().delays();
            List<Double> least = bare.get().delays();
            List<Double> errors = own.get().stampErrors();
            lsl.lsl_destroy_outlet(outlet);
            Table.row(
                    "a reading from the lab to an LSL inlet",
                    Table.spread(delays),
                    "a bare liblsl outlet: " + Table.spread(least),
                    "median under 1 ms more",
                    quantile(delays, 0.5) - quantile(least, 0.5) < 1);
            Table.row(
                    "error of its time stamp on LSL's clock",
                    Table.spread(errors),
                    "LSL's clock, read at the same moment",
                    "p99 1 ms",
                    quantile(errors, 0.99) < 1);
        }
    }

    private static Future<Received> receive(Peer lsl, String name, int count) throws IOException {
        Pointer[] found = new Pointer[1];
        if (lsl.lsl_resolve_byprop(found, 1, "name", name, 1, 10) != 1) {
            throw new IOException("the stream " + name + " was not found");
        }
        Pointer inlet = lsl.lsl_create_inlet(requireNonNull(found[0]), 60, 0, 0);
        IntByReference error = new IntByReference();
        lsl.lsl_open_stream(inlet, 10, error);
        return Rig.meanwhile(() -> {
            Received received = new Received(new ArrayList<>(), new ArrayList<>());
            double[] sent = new double[1];
            for (int i = 0; i < count; i++) {
                double stamp = lsl.lsl_pull_sample_d(inlet, sent, 1, 10, error);
                double now = lsl.lsl_local_clock();
                if (stamp == 0) {
                    throw new IOException("a reading of " + name + " was lost");
                } else if (i >= WARM_UP) {
                    received.delays().add((now - sent[0]) * 1e3);
                    received.stampErrors().add(Math.abs(stamp - sent[0]) * 1e3);
                }
            }
            lsl.lsl_destroy_inlet(inlet);
            return received;
        });
    }
}
