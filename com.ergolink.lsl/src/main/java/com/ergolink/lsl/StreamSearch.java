package com.ergolink.lsl;

import com.ergolink.api.Identity;
import com.ergolink.api.Kind;
import com.ergolink.common.text.PlainText;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The streams that answered one search of the network. */
final class StreamSearch implements AutoCloseable {
    private static final int ROOM = 64;

    /** Long enough for liblsl to ask by multicast and then its known peers, and for a second stream to answer. */
    private static final double SECONDS = 1.5;

    private static final String SOURCE_ID = "source_id";
    private static final String UID = "uid";

    private final Liblsl lsl;
    private final List<Pointer> found;

    private StreamSearch(Liblsl lsl, String property, String value, int enough) {
        this.lsl = lsl;
        String quote = value.contains("'") ? "\"" : "'";
        Pointer[] room = new Pointer[ROOM];
        int count = lsl.lsl_resolve_bypred(room, ROOM, property + "=" + quote + value + quote, enough, SECONDS);
        found = List.of(Arrays.copyOf(room, Math.max(0, count)));
    }

    static StreamSearch byName(Liblsl lsl, String name) {
        return new StreamSearch(lsl, "name", name, ROOM);
    }

    /** Whether this very instance of a stream still answers. */
    static boolean isThere(Liblsl lsl, String uid) {
        try (StreamSearch search = new StreamSearch(lsl, UID, uid, 1)) {
            return !search.found.isEmpty();
        }
    }

    /**
     * The one stream that the port may take. Names are not unique, and another of the name may be another person's.
     *
     * @param earlier the stream that the port had before
     */
    Pointer only(Optional<Identity> earlier) throws IOException {
        List<Pointer> fitting = found.stream()
                .filter(stream -> earlier.map(was -> isSame(stream, was)).orElse(true))
                .toList();
        if (found.isEmpty()) {
            throw new IOException(
                    "no stream has this name; start its program, and check the name's upper and lower case and the firewall");
        } else if (fitting.isEmpty()) {
            throw new IOException(
                    "the stream of this name does not have the source_id of the one that was connected, so it may be"
                            + " another person's; close the port and open it again to take it");
        } else if (fitting.size() > 1) {
            throw new IOException(fitting.size() + " streams have this name ("
                    + fitting.stream()
                            .map(stream -> "source_id " + PlainText.quoted(lsl.lsl_get_source_id(stream)) + " on "
                                    + PlainText.quoted(lsl.lsl_get_hostname(stream)))
                            .sorted()
                            .collect(Collectors.joining(", "))
                    + "); give each its own name");
        }
        return fitting.get(0);
    }

    private boolean isSame(Pointer stream, Identity earlier) {
        Map.Entry<String, String> mark = mark(stream);
        return mark.getValue().equals(earlier.details().get(mark.getKey()));
    }

    /** Without a source id, only the running instance can be known again. */
    private Map.Entry<String, String> mark(Pointer stream) {
        String sourceId = PlainText.plain(lsl.lsl_get_source_id(stream));
        return sourceId.isEmpty()
                ? Map.entry(UID, PlainText.plain(lsl.lsl_get_uid(stream)))
                : Map.entry(SOURCE_ID, sourceId);
    }

    /** The source id is no serial number, since one device may send several streams under it. */
    Identity identify(Pointer stream, Kind kind) {
        Map.Entry<String, String> mark = mark(stream);
        return Identity.of(kind, "LSL")
                .withDetail(mark.getKey(), mark.getValue())
                .withDetail("stream_type", PlainText.plain(lsl.lsl_get_type(stream)))
                .withDetail("computer", PlainText.plain(lsl.lsl_get_hostname(stream)))
                .withPulseOnlyWhenNamed();
    }

    @Override
    public void close() {
        found.forEach(lsl::lsl_destroy_streaminfo);
    }
}
