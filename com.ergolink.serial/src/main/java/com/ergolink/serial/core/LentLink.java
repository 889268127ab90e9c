package com.ergolink.serial.core;

import com.ergolink.api.PortSpec;
import com.ergolink.api.driver.Link;
import com.ergolink.api.port.Supervisor.Sending;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalInt;

/** The port as one probe or one session has it, until it is revoked. */
final class LentLink implements Link {
    /** What must be passed before any byte is sent. */
    interface SendCheck {
        void pass(Sending sending) throws IOException;
    }

    private final PortContext connection;
    private final OpenLine wire;
    private final DriverCalls calls;
    private final LoadedDriver driver;
    private final SendCheck check;
    private volatile boolean revoked;

    /** Until a session tells of its replies, the first byte after a request counts as one. A probe may hear anything. */
    private boolean guessesReplies;

    private Instant asked = Instant.MAX;
    private boolean askedAgain;
    private boolean heard;
    private Optional<FirstByte> firstByte = Optional.empty();

    private record FirstByte(Duration took, boolean resent) {}

    LentLink(PortContext connection, LoadedDriver driver, SendCheck check, boolean forSession) {
        guessesReplies = forSession && !driver.listens();
        this.connection = connection;
        this.driver = driver;
        this.check = check;
        wire = connection.wire();
        calls = connection.calls();
    }

    void revoke() {
        revoked = true;
    }

    private void checkLent() throws IOException {
        if (revoked || !calls.touch()) {
            throw new IOException("a link works only within a call from the platform, on that call's thread");
        }
    }

    @Override
    public void request(byte[] frame) throws IOException {
        checkLent();
        long writes = wire.writes();
        awaitTurn(Sending.REQUEST);
        if (wire.writes() != writes) {
            awaitTurn(Sending.FOLLOW_UP);
        }
        ask(frame);
    }

    @Override
    public void followUp(byte[] frame) throws IOException {
        checkLent();
        awaitTurn(Sending.FOLLOW_UP);
        ask(frame);
    }

    private void ask(byte[] frame) throws IOException {
        // Only now is it known that the driver will not tell of that reply itself.
        firstByte.ifPresent(first -> wire.replyTimes().add(first.took(), first.resent()));
        firstByte = Optional.empty();
        write(frame);
        askedAgain = !asked.equals(Instant.MAX);
        if (!heard) {
            wire.replyTimes().askedInSilence(frame, askedAgain);
        }
        asked = askedAgain ? asked : wire.sentUntil();
    }

    @Override
    public void replied(Duration took, boolean resent) {
        guessesReplies = false;
        firstByte = Optional.empty();
        wire.replyTimes().add(took, resent);
    }

    @Override
    public Duration replyTime() {
        return wire.replyTimes().usual().orElse(Duration.ZERO);
    }

    private int timed(int value) {
        heard |= value != NOTHING;
        if (value != NOTHING && guessesReplies && arrival().isAfter(asked)) {
            firstByte = Optional.of(new FirstByte(Duration.between(asked, began(1)), askedAgain));
            asked = Instant.MAX;
        }
        return value;
    }

    @Override
    public void acknowledge(byte[] bytes) throws IOException {
        checkLent();
        check.pass(Sending.ACKNOWLEDGEMENT);
        write(bytes);
    }

    private void awaitTurn(Sending sending) throws IOException {
        wire.awaitGap();
        checkLent();
        check.pass(sending);
    }

    private void write(byte[] bytes) throws IOException {
        calls.inLink(true);
        try {
            wire.write(bytes.clone(), this::checkLent);
        } finally {
            calls.inLink(false);
        }
    }

    @Override
    public int read(Instant deadline) throws IOException {
        checkLent();
        Inbox inbox = wire.inbox();
        int value = inbox.take(deadline);
        if (value != NOTHING) {
            return timed(value);
        }
        calls.inLink(true);
        try {
            connection.timing().await(deadline, () -> !inbox.isEmpty() || wire.isBroken() || calls.isAbandoned());
        } finally {
            calls.inLink(false);
        }
        checkLent();
        value = inbox.take(deadline);
        if (value == NOTHING) {
            wire.checkSound();
        }
        return timed(value);
    }

    @Override
    public Instant arrival() {
        return wire.inbox().arrival();
    }

    @Override
    public Instant now() {
        return connection.timing().now();
    }

    @Override
    public Duration wireTime(int bytes) {
        return wire.wireTime(bytes);
    }

    @Override
    public Duration patience(int bytes) {
        return connection.patience(driver, bytes);
    }

    @Override
    public OptionalInt baud() {
        return wire.baud();
    }

    @Override
    public PortSpec port() {
        return connection.port();
    }
}
