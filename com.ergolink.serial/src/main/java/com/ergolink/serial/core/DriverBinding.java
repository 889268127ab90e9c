package com.ergolink.serial.core;

import com.ergolink.api.Identity;
import com.ergolink.api.PortStatus;
import com.ergolink.api.StopCause;
import com.ergolink.api.driver.Link;
import com.ergolink.api.driver.PreemptedException;
import com.ergolink.api.driver.Session;
import com.ergolink.api.port.Supervisor;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A device with its driver: gives the lab's supervisor its turns, and changes the driver under it. */
final class DriverBinding {
    /** How soon a change of driver that has to wait is looked at again. */
    private static final Duration SWAP_RETRY = Duration.ofMillis(100);

    /** So many turns in a row that are due at once and move no byte are a spin, and get a pause. */
    private static final int SPIN = 50;

    private static final Duration SPIN_PAUSE = Duration.ofMillis(2);

    record Ending(StopCause cause, String reason) {}

    /** Until when nothing may be sent, and the machine to look for if it is owed a stop. */
    record Aftermath(Instant quietUntil, Optional<Detection.Wanted> wanted) {}

    private final PortContext connection;
    private final OpenLine wire;
    private final DriverCalls calls;
    private final Supervisor supervisor;
    private final DriverChoice choice;
    private final AtomicReference<@Nullable Ending> ending = new AtomicReference<>();
    private volatile LoadedDriver driver;
    private volatile boolean begun;
    private volatile boolean controlling;
    private volatile long settledGeneration = -1;
    private Identity identity;
    private PortStatus.Found found;
    private LentLink link;
    private long reviewedGeneration = -1;
    private Instant reviewAt = Instant.MAX;
    private long offered = -1;
    private int emptyTurns;
    private long toldReplyMillis = -1;

    DriverBinding(PortContext connection, Match match, Supervisor supervisor) {
        this.connection = connection;
        this.supervisor = supervisor;
        wire = connection.wire();
        calls = connection.calls();
        choice = new DriverChoice(connection.drivers(), match.probed());
        driver = match.driver();
        identity = match.identity();
        found = connection.found(driver, identity);
        link = new LentLink(connection, driver, this::beforeSending, true);
    }

    void begin() throws IOException {
        calls.run(driver, () -> {
            Session session = attach(driver, link, identity, Map.of());
            tellReplyTime();
            supervisor.attached(session);
        });
        begun = true;
    }

    private void tellReplyTime() {
        wire.replyTimes()
                .usual()
                .filter(time -> time.toMillis() != toldReplyMillis)
                .ifPresent(time -> {
                    toldReplyMillis = time.toMillis();
                    supervisor.timed(Duration.ofMillis(toldReplyMillis));
                });
    }

    private Session attach(LoadedDriver next, Link lent, Identity device, Map<String, String> handover)
            throws IOException {
        return Objects.requireNonNull(
                next.driver().attach(lent, device, supervisor.observer(), handover), "attach() returned null");
    }

    /** On a bad line one call can last longer than the failsafe, so a driver's removal does not wait for its end. */
    private void beforeSending(Supervisor.Sending sending) throws IOException {
        if (connection.drivers().generation() != reviewedGeneration
                && choice.successor(driver).isEmpty()) {
            windDownForWantOfDriver();
        }
        supervisor.beforeSending(sending);
    }

    private void windDownForWantOfDriver() {
        windDown(StopCause.DRIVER_LOST, "driver " + driver.name() + " was removed");
    }

    boolean hasBegun() {
        return begun;
    }

    PortStatus.Found found() {
        return found;
    }

    /** Reads before it lets the lab act, since what has arrived may be a stop. Returns when it is due again. */
    Instant step() throws IOException {
        long traffic = traffic();
        if (hasNews()) {
            offered = wire.inbox().changes();
            calls.run(driver, supervisor::receive);
        }
        if (wire.inbox().isEmpty() || !hasNews()) {
            wire.checkSound();
        }
        if (connection.drivers().generation() != reviewedGeneration || !now().isBefore(reviewAt)) {
            review();
        }
        tellReplyTime();
        Instant due = calls.call(driver, supervisor::turn);
        controlling = supervisor.isControlled() || !supervisor.mayChangeDriver();
        emptyTurns = due.isAfter(now()) || traffic() != traffic ? 0 : Math.min(SPIN, emptyTurns + 1);
        due = emptyTurns == SPIN ? now().plus(SPIN_PAUSE) : due;
        return due.isBefore(reviewAt) ? due : reviewAt;
    }

    private long traffic() {
        return wire.writes() + wire.inbox().changes();
    }

    /** Whether there are bytes that the session has not been offered, or has made progress with. */
    boolean hasNews() {
        return !wire.inbox().isEmpty() && wire.inbox().changes() != offered;
    }

    private void review() throws IOException {
        long generation = connection.drivers().generation();
        reviewedGeneration = generation;
        reviewAt = Instant.MAX;
        Optional<LoadedDriver> successor = choice.successor(driver);
        if (ending.get() != null) {
            return;
        } else if (successor.isEmpty()) {
            windDownForWantOfDriver();
        } else if (successor.get().id() == driver.id()) {
            driver = successor.get();
            settledGeneration = generation;
            admitRival();
        } else {
            boolean swapped = supervisor.mayChangeDriver() && swap(successor.get(), identity);
            reviewAt = swapped ? now() : now().plus(SWAP_RETRY);
        }
    }

    private void admitRival() throws IOException {
        Optional<LoadedDriver> rival = choice.rival(driver, connection.port(), wire.baud());
        if (rival.isEmpty()) {
            return;
        }
        BooleanSupplier busy = () -> supervisor.isControlled() || !supervisor.mayChangeDriver() || ending.get() != null;
        if (!busy.getAsBoolean()) {
            Optional<Match> match = new Detection(connection, List.of(rival.get()), busy).challenge(rival.get());
            if (!busy.getAsBoolean()) {
                choice.probed(rival.get());
                if (match.isPresent()) {
                    swap(rival.get(), match.get().identity());
                }
            }
        }
        reviewAt = now().plus(SWAP_RETRY);
    }

    /** The old session keeps its link until the new one works, and so can feed the failsafe meanwhile. */
    private boolean swap(LoadedDriver next, Identity device) throws IOException {
        Map<String, String> handover = next.name().equals(driver.name())
                ? calls.call(driver, () -> Map.copyOf(supervisor.handOver()))
                : Map.of();
        LentLink nextLink = new LentLink(connection, next, this::beforeSending, true);
        try {
            calls.run(next, () -> supervisor.swap(attach(next, nextLink, device, handover), next.info()));
        } catch (IOException e) {
            nextLink.revoke();
            wire.checkSound();
            if (!(e instanceof PreemptedException)) {
                choice.failed(next, e);
            }
            return false;
        }
        link.revoke();
        link = nextLink;
        driver = next;
        identity = device;
        found = connection.found(next, device);
        offered = -1;
        return true;
    }

    /** Any thread may call it; the first cause stands. */
    void windDown(StopCause cause, String reason) {
        if (begun && ending.compareAndSet(null, new Ending(cause, reason))) {
            supervisor.windDown(cause, reason);
        }
    }

    /** Present once a wind-down is complete. */
    Optional<Ending> woundDown() {
        return Optional.ofNullable(ending.get()).filter(asked -> supervisor.isWoundDown());
    }

    /**
     * Takes the link away, and sends the blind stop if one is owed.
     *
     * */
    Aftermath end(StopCause cause, String reason) {
        link.revoke();
        Supervisor.Farewell farewell = supervisor.lost(cause, reason);
        byte[] stop = farewell.blindStop();
        if (stop.length > 0) {
            try {
                wire.awaitGap();
                wire.write(stop, () -> {});
            } catch (IOException ignored) {
                // The port takes no bytes, so the silence has to stop the machine.
            }
        }
        Instant now = now();
        Instant quietUntil = (wire.sentUntil().isAfter(now) ? wire.sentUntil() : now).plus(farewell.silence());
        Detection.Wanted machine = new Detection.Wanted(
                driver.name(),
                wire.baud().orElse(OpenLine.NO_BAUD),
                wire.replyTimes().usual().orElse(Duration.ZERO));
        return new Aftermath(quietUntil, Optional.of(machine).filter(any -> farewell.isStopOwed()));
    }

    boolean isControlling() {
        return controlling;
    }

    boolean uses(long driverId) {
        return driver.id() == driverId;
    }

    boolean hasTheRightDriver() {
        return settledGeneration == connection.drivers().generation();
    }

    private Instant now() {
        return connection.timing().now();
    }
}
