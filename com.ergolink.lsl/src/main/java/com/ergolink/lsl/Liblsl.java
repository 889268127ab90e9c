package com.ergolink.lsl;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The part of liblsl's C interface, {@code lsl_c.h}, that is needed. Times are seconds on LSL's clock. */
public interface Liblsl extends Library {
    String VARIABLE = "ERGOLINK_LIBLSL";
    int DOUBLES = 2;
    int TEXTS = 3;
    double IRREGULAR = 0;
    int CORRECT_CLOCK = 1;
    int TIMED_OUT = -1;

    /**
     * Loads the library.
     *
     * @throws IOException if it is missing, saying how to get it
     */
    static Liblsl load() throws IOException {
        return load(Objects.requireNonNullElse(System.getenv(VARIABLE), "").strip());
    }

    /** As above, from a file unless its name is empty. */
    static Liblsl load(String file) throws IOException {
        try {
            String name =
                    file.isEmpty() ? "lsl" : Path.of(file).toAbsolutePath().toString();
            Liblsl lsl = Native.load(name, Liblsl.class, Map.of(OPTION_STRING_ENCODING, "UTF-8"));
            // Another library would load as well, and fail only at its first call.
            lsl.lsl_local_clock();
            return lsl;
        } catch (LinkageError | InvalidPathException e) {
            if (String.valueOf(e.getMessage()).matches("(?s).*(CXXABI|GLIBCXX)_.*")) {
                throw new IOException(
                        "liblsl needs a newer C++ library than Java has loaded: set LD_PRELOAD to the libstdc++.so.6 that came with it",
                        e);
            }
            String fault = file.isEmpty()
                    ? "Lab Streaming Layer needs the library liblsl, which was not found"
                    : VARIABLE + " names " + file + ", which is missing or is no liblsl for this computer";
            throw new IOException(
                    fault + ": get it from github.com/sccn/liblsl/releases or from conda-forge, and set " + VARIABLE
                            + " to its file (lsl.dll, liblsl.so or liblsl.dylib)",
                    e);
        }
    }

    double lsl_local_clock();

    @Nullable
    Pointer lsl_create_streaminfo(String name, String type, int channels, double rate, int format, String sourceId);

    void lsl_destroy_streaminfo(Pointer info);

    String lsl_get_type(Pointer info);

    String lsl_get_source_id(Pointer info);

    String lsl_get_uid(Pointer info);

    String lsl_get_hostname(Pointer info);

    int lsl_get_channel_count(Pointer info);

    int lsl_get_channel_format(Pointer info);

    double lsl_get_nominal_srate(Pointer info);

    Pointer lsl_get_desc(Pointer info);

    /** An element that is not there is null, and has no children and empty values. */
    @Nullable
    Pointer lsl_child(@Nullable Pointer element, String name);

    @Nullable
    Pointer lsl_next_sibling_n(@Nullable Pointer element, String name);

    String lsl_child_value_n(@Nullable Pointer element, String name);

    Pointer lsl_append_child(Pointer element, String name);

    Pointer lsl_append_child_value(Pointer element, String name, String value);

    @Nullable
    Pointer lsl_create_outlet(Pointer info, int chunkSize, int bufferedSeconds);

    int lsl_push_sample_dt(Pointer outlet, double[] values, double time);

    int lsl_push_sample_strt(Pointer outlet, String[] texts, double time);

    int lsl_have_consumers(Pointer outlet);

    void lsl_destroy_outlet(Pointer outlet);

    int lsl_resolve_bypred(Pointer[] found, int room, String predicate, int enough, double seconds);

    @Nullable
    Pointer lsl_create_inlet(Pointer info, int bufferedSeconds, int chunkSize, int recover);

    @Nullable
    Pointer lsl_get_fullinfo(Pointer inlet, double seconds, IntByReference error);

    double lsl_time_correction(Pointer inlet, double seconds, IntByReference error);

    int lsl_set_postprocessing(Pointer inlet, int flags);

    void lsl_open_stream(Pointer inlet, double seconds, IntByReference error);

    /** Gives the sample's time, or zero if none came. */
    double lsl_pull_sample_d(Pointer inlet, double[] values, int count, double seconds, IntByReference error);

    void lsl_destroy_inlet(Pointer inlet);
}
