package com.ergolink.wire.star;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a frame is about, such as {@code A5s0d0}: action 5 of service 0 of device 0. A missing service or device is 0,
 * so two heads are equal however they are spelled.
 */
public final class Head {
    public static final char ACTION = 'A';
    public static final char QUERY = 'Q';
    public static final char EVENT = 'E';
    public static final char SUBSCRIPTION = 'S';
    public static final char DESCRIPTION = 'D';

    /** The answer to a request that the device could not read. */
    public static final char REJECTION = 'R';

    private static final Pattern FORM = Pattern.compile("([AQESDR])(\\d{1,4})(?:s(\\d{1,4}))?(?:d(\\d{1,4}))?");

    private final String text;
    private final int index;
    private final int service;
    private final int device;

    private Head(Matcher parts) {
        text = parts.group();
        index = Integer.parseInt(parts.group(2));
        service = parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3));
        device = parts.group(4) == null ? 0 : Integer.parseInt(parts.group(4));
    }

    /** Empty if the text is no head. */
    public static Optional<Head> parse(String text) {
        Matcher parts = FORM.matcher(text);
        return parts.matches() ? Optional.of(new Head(parts)) : Optional.empty();
    }

    /** A head that is sent as it is spelled here. */
    public static Head of(String text) {
        return parse(text).orElseThrow(() -> new IllegalArgumentException(text + " is no head of a frame"));
    }

    public static Head of(char type, int index, int service) {
        return of(String.valueOf(type) + index + "s" + service);
    }

    public char type() {
        return text.charAt(0);
    }

    /** That of the action or the variable; in an event, its key. */
    public int index() {
        return index;
    }

    public int service() {
        return service;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Head head
                && type() == head.type()
                && index == head.index
                && service == head.service
                && device == head.device;
    }

    @Override
    public int hashCode() {
        return Objects.hash(type(), index, service, device);
    }

    @Override
    public String toString() {
        return text;
    }
}
