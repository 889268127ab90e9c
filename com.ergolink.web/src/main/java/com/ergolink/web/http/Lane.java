package com.ergolink.web.http;

/**
 * A class of requests with limits of its own, so that no class can crowd out another. All the limited lanes together
 * take fewer threads than the server has, which keeps some free for {@link #URGENT}.
 */
public enum Lane {
    /** Stops and signs of life. They are never refused for a limit. */
    URGENT(Integer.MAX_VALUE, "urgent requests"),
    ORDINARY(32, "requests"),
    /** The page's own files. They need no token, so they must not use up anything of those who have one. */
    FILES(32, "files"),
    UPLOAD(2, "uploads"),
    /** Few, also because each holds one of a browser's six connections. */
    EXPORT(2, "exports"),
    EVENTS(32, "event streams"),
    /** Apart from {@link #EVENTS}, since a controlling page needs one to keep its lease. */
    OVERVIEWS(16, "overview streams");

    public static final int SERVER_THREADS = 200;

    final int atOnce;
    final String subject;

    Lane(int atOnce, String subject) {
        this.atOnce = atOnce;
        this.subject = subject;
    }
}
