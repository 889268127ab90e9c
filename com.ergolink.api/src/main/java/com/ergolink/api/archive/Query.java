package com.ergolink.api.archive;

import com.ergolink.api.RefusedException;
import java.util.Optional;

/** Which recordings to list, and in which order. It is immutable. */
public final class Query {
    /** Every recording that is not in the bin, newest first. */
    public static final Query ALL = new Query("", Optional.empty(), false, Order.START, true, 0, Integer.MAX_VALUE);

    private static final int LONGEST_TEXT = 500;

    /** What recordings are sorted by. Equal ones come newest first. Later releases may add orders. */
    public enum Order {
        START,
        /** By name, or else by id. */
        SUBJECT,
        WORKOUT,
        DURATION,
        NAME
    }

    private final String text;
    private final Optional<String> subject;
    private final boolean bin;
    private final Order order;
    private final boolean descending;
    private final int offset;
    private final int limit;

    private Query(
            String text,
            Optional<String> subject,
            boolean bin,
            Order order,
            boolean descending,
            int offset,
            int limit) {
        this.text = text;
        this.subject = subject;
        this.bin = bin;
        this.order = order;
        this.descending = descending;
        this.offset = offset;
        this.limit = limit;
    }

    /**
     * Those that hold every word of the text, whatever its case and accents, in their name, date (2026-03-27 or
     * 27.03.2026), subject's id or name, workout's name or machine.
     *
     * @throws RefusedException if it is longer than 500 characters
     */
    public Query matching(String words) {
        if (words.length() > LONGEST_TEXT) {
            throw new RefusedException(
                    "the text to search for is too long: give up to " + LONGEST_TEXT + " characters");
        }
        return new Query(words, subject, bin, order, descending, offset, limit);
    }

    /** Those of the subject with exactly this id. */
    public Query ofSubject(String id) {
        return new Query(text, Optional.of(id), bin, order, descending, offset, limit);
    }

    /** Those in the bin, and no others. */
    public Query inBin() {
        return new Query(text, subject, true, order, descending, offset, limit);
    }

    public Query sortedBy(Order by, boolean highestFirst) {
        return new Query(text, subject, bin, by, highestFirst, offset, limit);
    }

    /**
     * Passes over so many matches, and lists at most so many.
     *
     * @throws RefusedException if either is negative
     */
    public Query page(int skipped, int most) {
        if (skipped < 0 || most < 0) {
            throw new RefusedException("the offset is " + skipped + " and the limit " + most + ": give 0 or more");
        }
        return new Query(text, subject, bin, order, descending, skipped, most);
    }

    public String text() {
        return text;
    }

    public Optional<String> subject() {
        return subject;
    }

    public boolean bin() {
        return bin;
    }

    public Order order() {
        return order;
    }

    public boolean descending() {
        return descending;
    }

    public int offset() {
        return offset;
    }

    public int limit() {
        return limit;
    }
}
