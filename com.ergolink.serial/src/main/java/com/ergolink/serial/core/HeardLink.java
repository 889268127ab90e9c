package com.ergolink.serial.core;

import com.ergolink.api.PortSpec;
import com.ergolink.api.driver.Link;
import java.time.Duration;
import java.time.Instant;
import java.util.OptionalInt;

/** What was heard on a port, for a listening driver's probe. It has no way to send, and never waits. */
final class HeardLink implements Link {
    private final PortContext connection;
    private final LoadedDriver driver;
    private final Inbox heard;
    private Instant now;

    HeardLink(PortContext connection, LoadedDriver driver) {
        this.connection = connection;
        this.driver = driver;
        heard = connection.wire().inbox().copy();
        now = connection.timing().now();
    }

    @Override
    public void request(byte[] frame) {
        throw new IllegalStateException("a listening probe may not send");
    }

    @Override
    public void followUp(byte[] frame) {
        request(frame);
    }

    @Override
    public void acknowledge(byte[] bytes) {
        request(bytes);
    }

    @Override
    public int read(Instant deadline) {
        int value = heard.take(deadline);
        // To the probe it looks as if it had waited, so that a loop up to a deadline ends.
        if (value == NOTHING && deadline.isAfter(now)) {
            now = deadline;
        }
        return value;
    }

    @Override
    public Instant arrival() {
        return heard.arrival();
    }

    @Override
    public Instant now() {
        return now;
    }

    @Override
    public Duration wireTime(int bytes) {
        return connection.wire().wireTime(bytes);
    }

    @Override
    public Duration patience(int bytes) {
        return connection.patience(driver, bytes);
    }

    @Override
    public OptionalInt baud() {
        return connection.wire().baud();
    }

    @Override
    public PortSpec port() {
        return connection.port();
    }
}
