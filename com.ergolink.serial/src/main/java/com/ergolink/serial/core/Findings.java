package com.ergolink.serial.core;

import com.ergolink.serial.trace.ByteText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a detection tried and heard, for the user of a port that stays unrecognised. */
final class Findings {
    private static final int SHOWN_BYTES = 24;
    private static final int JUDGED_BYTES = 256;
    private static final int ENOUGH_TO_JUDGE = 6;

    private final Set<Integer> listenedAt = new TreeSet<>();
    private final Set<Integer> askedAt = new TreeSet<>();
    private final Set<String> drivers = new TreeSet<>();
    private final Set<String> remarks = new TreeSet<>();
    private final Map<Integer, byte[]> heard = new LinkedHashMap<>();

    void listened(int baud, List<LoadedDriver> listeners, Inbox inbox) {
        listenedAt.add(baud);
        listeners.forEach(driver -> drivers.add(driver.name()));
        hear(baud, inbox.peek(JUDGED_BYTES));
    }

    void asked(int baud, LoadedDriver driver, byte[] answer) {
        askedAt.add(baud);
        drivers.add(driver.name());
        hear(baud, answer);
    }

    private void hear(int baud, byte[] bytes) {
        if (bytes.length > 0) {
            heard.merge(baud, bytes, (earlier, later) -> later.length > earlier.length ? later : earlier);
        }
    }

    void remark(String remark) {
        remarks.add(remark);
    }

    boolean heardAnything() {
        return !heard.isEmpty();
    }

    /** Whether what came at this rate looks like text, which bytes read at a wrong rate hardly ever do. */
    boolean heardText(int baud) {
        byte[] bytes = heard.getOrDefault(baud, new byte[0]);
        long visible = IntStream.range(0, bytes.length)
                .filter(at -> bytes[at] >= ' ' && bytes[at] <= '~')
                .count();
        return bytes.length >= ENOUGH_TO_JUDGE && visible * 4 >= bytes.length * 3L;
    }

    /** What stays the same from one try to the next, as long as nothing changes on the port. */
    String gist() {
        return drivers + " " + remarks;
    }

    String reason() {
        List<String> parts = new ArrayList<>();
        if (!drivers.isEmpty()) {
            parts.add(outcome() + " (tried " + String.join(", ", drivers) + ")");
        }
        parts.addAll(remarks);
        if (remarks.isEmpty()) {
            parts.add(
                    heard.isEmpty()
                            ? "check the cable, and that the device is on and set to remote control"
                            : "check the device's protocol and baud rate, or send us a --trace");
        }
        return String.join("; ", parts);
    }

    private String outcome() {
        if (heard.isEmpty()) {
            return askedAt.isEmpty() ? "nothing heard" + at(listenedAt) : "no answer" + at(askedAt);
        }
        int clearest = heard.keySet().stream()
                .filter(this::heardText)
                .findFirst()
                .orElse(heard.keySet().iterator().next());
        Set<Integer> all = new TreeSet<>(listenedAt);
        all.addAll(askedAt);
        byte[] bytes = heard.getOrDefault(clearest, new byte[0]);
        return "not recognised" + at(all) + ": heard "
                + ByteText.of(Arrays.copyOf(bytes, Math.min(bytes.length, SHOWN_BYTES))) + at(Set.of(clearest));
    }

    private static String at(Set<Integer> rates) {
        return rates.contains(OpenLine.NO_BAUD)
                ? ""
                : rates.stream().map(String::valueOf).collect(Collectors.joining(", ", " at ", ""));
    }
}
