package com.ergolink.serial.core;

import com.ergolink.api.PortSpec;
import com.ergolink.api.PortStatus;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Registration;
import com.ergolink.api.StopCause;
import com.ergolink.api.port.PortUser;
import com.ergolink.api.port.Supervisor;
import com.ergolink.api.scheme.Endpoint;
import com.ergolink.api.scheme.PortBusyException;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * The life of one port: open, detect, attach, serve, lose, and open again.
 *
 * <p>Its runner calls {@link #step}, waits until the time returned or until it {@linkplain #isRoused is roused}, and so on
 * until it {@linkplain #isOver is over}; those three belong to the port's thread, and any thread may call the rest. A
 * watchdog calls {@link #inspect}.
 */
public final class PortLoop {
    public static final Duration INSPECTION_INTERVAL = Duration.ofMillis(100);
    static final String CLOSED = "the port was closed";

    private static final Duration RETRY = Duration.ofMillis(500);

    /** Longer than any failsafe: whoever had the port may have died with the belt running, and a probe would feed it. */
    private static final Duration SILENCE_AFTER_BUSY = Duration.ofMillis(1200);

    /** A full probe takes seconds, which a machine that is owed a stop cannot wait. So it is made only this often. */
    private static final Duration ONLY_THE_WANTED = Duration.ofMinutes(2);

    /** What is done with a device that is found. */
    public enum Purpose {
        SERVE,
        /** It is reported and left alone, and the first attempt is the only one. */
        SCAN
    }

    private final PortSpec port;
    private final Endpoint endpoint;
    private final PortUser user;
    private final Purpose purpose;
    private final Timing timing;
    private final TransportContext shared;
    private final PortDrivers drivers;
    private final StatusReporter reporter;
    private final Registration following;

    private volatile DriverCalls calls = new DriverCalls();
    private volatile @Nullable DriverFault hang;
    private volatile @Nullable OpenLine wire;
    private volatile @Nullable DriverBinding attachment;
    private volatile boolean roused;
    private volatile boolean closing;
    private volatile DriverBinding.Ending ending = new DriverBinding.Ending(StopCause.SHUTDOWN, CLOSED);
    private volatile boolean over;

    private volatile Instant quietUntil = Instant.MIN;
    private Instant retryAt = Instant.MIN;
    private long probedGeneration;
    private boolean wasBusy;
    private boolean reopen;

    /** A machine that is owed a stop. */
    private Optional<Detection.Wanted> wanted = Optional.empty();

    private int rounds;
    private Instant nextFullProbe = Instant.MIN;

    /** Whether a device that talks unasked was on this cable. It gets no byte, even once its driver is gone. */
    private boolean listenOnly;

    public PortLoop(Endpoint endpoint, PortUser user, Purpose purpose, Timing timing, TransportContext shared) {
        port = endpoint.port();
        this.endpoint = endpoint;
        this.user = user;
        this.purpose = purpose;
        this.timing = timing;
        this.shared = shared;
        drivers = new PortDrivers(shared.drivers, port);
        reporter = new StatusReporter(port.address(), user);
        following = shared.drivers.onChange(this::rouse);
    }

    /**
     * Does what is due, which takes seconds if it is a detection.
     *
     * @return when to call it again at the latest
     * @throws AbandonedException on a thread that hung, which must leave the port to its successor
     */
    public Instant step() {
        roused = false;
        try {
            DriverFault fault = hang;
            if (fault != null) {
                hang = null;
                throw fault;
            }
            DriverBinding attached = attachment;
            return attached != null ? serve(attached) : seek();
        } catch (DriverFault fault) {
            failed(fault);
        } catch (IOException e) {
            lose(e);
        } catch (AbandonedException e) {
            throw e;
        } catch (RuntimeException e) {
            lose(new IOException("internal error, please report it: " + Failures.describe(e), e));
        }
        return timing.now();
    }

    public boolean isRoused() {
        OpenLine open = wire;
        DriverBinding attached = attachment;
        return roused || (open != null && open.isBroken()) || (attached != null && attached.hasNews());
    }

    public boolean isOver() {
        return over;
    }

    private void rouse() {
        roused = true;
        timing.signal();
    }

    private Instant serve(DriverBinding attached) throws IOException {
        if (closing) {
            attached.windDown(ending.cause(), ending.reason());
        }
        Instant due = attached.step();
        reporter.found(attached.found());
        Optional<DriverBinding.Ending> ended = attached.woundDown();
        if (ended.isEmpty()) {
            return due;
        }
        detach(ended.get().cause(), ended.get().reason());
        return timing.now();
    }

    private Instant seek() throws IOException {
        Instant now = timing.now();
        OpenLine open = wire;
        if (open != null) {
            open.checkSound();
            // The port stays ours through the silence, so that nobody else can break it.
            if (now.isBefore(quietUntil)) {
                return quietUntil;
            }
        }
        if (closing || (purpose == Purpose.SCAN && reporter.first().isDone())) {
            finish();
            return now;
        }
        if (reopen) {
            release();
            return now;
        }
        if (now.isBefore(retryAt) && (open == null || drivers.generation() == probedGeneration)) {
            return retryAt;
        }
        if (now.isBefore(shared.noProbingUntil())) {
            return shared.noProbingUntil();
        }
        if (open == null) {
            open();
        } else {
            detect(new PortContext(port, open, timing, calls, drivers, shared.settings));
        }
        return now;
    }

    private void open() throws IOException {
        try {
            wire = new OpenLine(port, endpoint, timing, shared.tap);
        } catch (PortBusyException e) {
            wasBusy = true;
            throw e;
        }
        if (wasBusy) {
            wasBusy = false;
            quietUntil = timing.now().plus(SILENCE_AFTER_BUSY);
        }
    }

    private void detect(PortContext connection) throws IOException {
        probedGeneration = drivers.generation();
        List<LoadedDriver> candidates = drivers.preferred().stream()
                .filter(driver -> driver.listens() || !listenOnly)
                .toList();
        Detection detection = new Detection(connection, candidates, () -> closing);
        Optional<Detection.Wanted> only = wanted.filter(machine -> timing.now().isBefore(nextFullProbe)
                && candidates.stream().anyMatch(driver -> driver.name().equals(machine.driver())));
        Optional<Match> match = only.isPresent() ? detection.seek(only.get(), rounds++) : detection.run();
        if (closing) {
            return;
        }
        if (match.isPresent()) {
            attach(connection, match.get());
            return;
        }
        if (only.isPresent()) {
            return;
        }
        nextFullProbe = timing.now().plus(ONLY_THE_WANTED);
        Findings findings = detection.findings();
        if (candidates.isEmpty() && drivers.missed().isEmpty()) {
            findings.remark(listenOnly ? "its device takes no probes, and its driver is gone" : drivers.whyNone());
        }
        reporter.vacant(findings.gist(), findings.reason());
        retryAt = timing.now().plus(detection.onlyListens() || wanted.isPresent() ? Duration.ZERO : probeInterval());
    }

    private void attach(PortContext connection, Match match) throws IOException {
        PortStatus.Found found = connection.found(match.driver(), match.identity());
        listenOnly = match.driver().listens();
        if (purpose == Purpose.SERVE) {
            Supervisor supervisor;
            try {
                supervisor = user.supervise(port, found, this::rouse);
            } catch (RefusedException e) {
                throw DriverFault.thrown(match.driver(), e);
            }
            DriverBinding fresh = new DriverBinding(connection, match, supervisor);
            attachment = fresh;
            fresh.begin();
        }
        reporter.found(found);
    }

    private void failed(DriverFault fault) {
        DriverBinding attached = attachment;
        boolean declined = fault.isRefusal() && (attached == null || !attached.hasBegun());
        detach(StopCause.DRIVER_LOST, fault.reason());
        if (declined) {
            reporter.vacant(fault.reason());
        } else {
            drivers.setAside(fault.driver(), fault.reason());
        }
        retryAt = timing.now().plus(declined ? probeInterval() : Duration.ZERO);
    }

    private void lose(IOException cause) {
        String reason = Failures.oneLine(Objects.toString(cause.getMessage(), "the link was lost"));
        detach(StopCause.LINK_LOST, reason);
        if (!closing) {
            reporter.vacant(reason);
        }
        retryAt = timing.now().plus(RETRY);
        reopen = true;
        OpenLine open = wire;
        if (open != null && open.isBroken()) {
            shared.holdProbing(quietUntil);
            listenOnly &= !open.isSerial();
            release();
        }
    }

    private void detach(StopCause cause, String reason) {
        DriverBinding attached = attachment;
        if (attached == null) {
            return;
        }
        try {
            quietUntil = timing.now().plus(SILENCE_AFTER_BUSY);
            DriverBinding.Aftermath aftermath = attached.end(cause, reason);
            quietUntil = aftermath.quietUntil();
            wanted = aftermath.wanted();
            nextFullProbe = quietUntil.plus(ONLY_THE_WANTED);
        } finally {
            attachment = null;
        }
        if (!closing) {
            reporter.vacant(reason);
        }
    }

    private void release() {
        OpenLine open = wire;
        reopen = false;
        if (open != null) {
            open.close();
            wire = null;
        }
    }

    private void finish() {
        release();
        endpoint.close();
        following.close();
        over = true;
        reporter.closed();
    }

    private Duration probeInterval() {
        return shared.settings.get().probeInterval();
    }

    /** Completes when the first attempt is over. */
    public CompletableFuture<PortStatus> settled() {
        return reporter.first();
    }

    /** Has it stop a machine that is under control, and let go of the port. Does not wait. */
    public void close() {
        close(StopCause.SHUTDOWN, CLOSED);
    }

    /** As {@link #close()}, with what the lab is told. */
    public void close(StopCause cause, String reason) {
        ending = new DriverBinding.Ending(cause, reason);
        closing = true;
        DriverBinding attached = attachment;
        if (attached != null) {
            attached.windDown(cause, reason);
        }
        endpoint.close();
        rouse();
    }

    /**
     * Looks for a hung driver and a stuck write. Call it every {@link #INSPECTION_INTERVAL}.
     *
     * @param aside runs what may block
     * @return whether the port's thread was given up, so that another has to go on with {@link #step}
     */
    public boolean inspect(Executor aside) {
        OpenLine open = wire;
        if (open != null) {
            open.inspect(aside);
        }
        Optional<DriverFault> fault = calls.inspect();
        if (fault.isPresent()) {
            calls = new DriverCalls();
            hang = fault.get();
            rouse();
        }
        return fault.isPresent();
    }

    public boolean isConnected() {
        return wire != null;
    }

    public boolean isAttached() {
        return attachment != null;
    }

    /** Whether its machine is under control, or is being stopped. */
    public boolean isControlling() {
        DriverBinding attached = attachment;
        return attached != null && attached.isControlling();
    }

    /** Whether a jump of the clock would cut a failsafe's time, a warning or a silence short. */
    public boolean needsSteadyTime() {
        Instant now = timing.now();
        return isControlling() || now.isBefore(quietUntil) || now.isBefore(shared.noProbingUntil());
    }

    /** Whether it has a session of this driver, or is in a call to it. */
    public boolean uses(long driverId) {
        DriverBinding attached = attachment;
        return calls.isIn(driverId) || (attached != null && attached.uses(driverId));
    }

    /** Whether no swap is pending. */
    public boolean hasTheRightDriver() {
        DriverBinding attached = attachment;
        return attached == null || attached.hasTheRightDriver();
    }
}
