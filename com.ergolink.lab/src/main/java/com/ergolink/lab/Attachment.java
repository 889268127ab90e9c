package com.ergolink.lab;

import com.ergolink.api.Capabilities;
import com.ergolink.api.DeviceInfo;
import com.ergolink.api.DriverInfo;
import com.ergolink.api.Event;
import com.ergolink.api.LabClock;
import com.ergolink.api.PortSpec;
import com.ergolink.api.PortStatus;
import com.ergolink.api.RefusedException;
import com.ergolink.api.StopCause;
import com.ergolink.api.driver.DeviceException;
import com.ergolink.api.driver.NoAnswerException;
import com.ergolink.api.driver.Observer;
import com.ergolink.api.driver.PreemptedException;
import com.ergolink.api.driver.Session;
import com.ergolink.api.port.Supervisor;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;

/** One device on one link: decides, turn by turn, what its driver does next. */
final class Attachment implements Supervisor {
    /** How much longer than a failsafe a silence lasts, for it to fire for certain. */
    private static final Duration MARGIN = Duration.ofMillis(500);

    private static final Duration SILENCE = Tenure.FAILSAFE.plus(MARGIN);

    private final LabDevice device;
    private final Roster roster;
    private final PortSpec port;
    private final PortStatus.Found found;
    private final LabClock clock;
    private final Outbox outbox;
    private final Interlock interlock;
    private final Gate gate;
    private final Calls calls;
    private final Polling polling;
    private final Steering steering;
    private final Stopping stopping;
    private final Reports reports;

    private volatile boolean attached;
    private volatile boolean lost;
    private volatile boolean woundDown;
    private volatile LastWords blindStop = new LastWords(new byte[0], SILENCE);
    private volatile Duration orphanedFailsafe = Duration.ZERO;
    private volatile Instant quietUntil = Instant.MIN;
    private boolean callsGoFirst;

    Attachment(LabDevice device, Roster roster, PortSpec port, PortStatus.Found found, LabClock clock, Runnable wake) {
        this.device = device;
        this.roster = roster;
        this.port = port;
        this.found = found;
        this.clock = clock;
        outbox = device.outbox();
        interlock = new Interlock(clock, outbox, wake);
        gate = new Gate(interlock, clock);
        calls = new Calls(interlock, gate, device, clock, outbox, wake);
        polling = new Polling(interlock, gate, clock, outbox, port.pollInterval());
        steering = new Steering(interlock, gate, calls, device, clock, outbox);
        stopping = new Stopping(interlock, gate, clock, outbox);
        reports = new Reports(this, interlock, device, outbox);
    }

    Interlock interlock() {
        return interlock;
    }

    Calls calls() {
        return calls;
    }

    @Override
    public Observer observer() {
        return reports;
    }

    @Override
    public void attached(Session session) {
        Capabilities capabilities = capabilitiesOf(session);
        gate.use(session);
        if (lost) {
            return;
        }
        attached = true;
        roster.attach(
                device,
                this,
                new DeviceInfo(
                        device.id(), port.address(), found.baud(), found.driver(), found.identity(), capabilities));
        reports.declare(capabilities);
    }

    private static Capabilities capabilitiesOf(Session session) {
        Capabilities capabilities = session.capabilities();
        if (capabilities.machine().isPresent() != session.machine().isPresent()) {
            throw new IllegalStateException("its capabilities and its session disagree on whether it is a machine");
        }
        return capabilities;
    }

    @Override
    public Instant turn() throws IOException {
        try {
            return act() ? clock.now() : nextDue();
        } catch (PreemptedException preempted) {
            return clock.now();
        } finally {
            outbox.flush();
        }
    }

    /** The order of precedence: a stop, then the controller's needs, then calls and polls in turn. */
    private boolean act() throws IOException {
        Phase phase = interlock.phase();
        if (phase == Phase.GONE || woundDown) {
            return false;
        }
        if (phase == Phase.STOP_DUE) {
            quietUntil = Instant.MIN;
            fetchBlindStop();
            stopping.send();
            return true;
        }
        if (phase == Phase.CONFIRMING) {
            return stopping.confirm() || polling.turn();
        }
        if (phase == Phase.FREE && interlock.isClosing()) {
            detach();
            return true;
        }
        if (isQuiet()) {
            return false;
        }
        Optional<Tenure> controller = interlock.controller();
        if (controller.isPresent() && steer(controller.get())) {
            return true;
        }
        callsGoFirst = !callsGoFirst;
        return callsGoFirst ? calls.turn() || polling.turn() : polling.turn() || calls.turn();
    }

    private boolean steer(Tenure controller) throws IOException {
        if (interlock.get(controller::isAsked)) {
            return steering.turn(controller);
        }
        // Before, in case taking control hangs; and after, since it may switch on a checksum.
        fetchBlindStop();
        steering.turn(controller);
        fetchBlindStop();
        return true;
    }

    private void fetchBlindStop() {
        blindStop = new LastWords(gate.machine().blindStop().clone(), SILENCE);
    }

    private Instant nextDue() {
        Phase phase = interlock.phase();
        if (phase == Phase.GONE || woundDown) {
            return clock.now().plusSeconds(1);
        }
        if (phase == Phase.CONFIRMING) {
            return Times.earlier(stopping.nextDue(), polling.nextDue());
        }
        if (isQuiet()) {
            return quietUntil;
        }
        return Times.earlier(
                polling.nextDue(), interlock.controller().map(steering::nextDue).orElse(Instant.MAX));
    }

    /** Asks for a silence in which a failsafe that another program left behind fires. It begins after this call. */
    void starve(Duration failsafe) {
        orphanedFailsafe = failsafe;
    }

    private boolean isQuiet() {
        if (!orphanedFailsafe.isZero()) {
            quietUntil = clock.now().plus(orphanedFailsafe).plus(MARGIN);
            orphanedFailsafe = Duration.ZERO;
        }
        return clock.now().isBefore(quietUntil);
    }

    private void detach() throws IOException {
        woundDown = true;
        if (isQuiet() || polling.isSilent()) {
            return;
        }
        try {
            gate.session().detach();
        } catch (NoAnswerException | DeviceException failed) {
            // A subscription that stays on does no harm, and the next attach copes with it.
        }
    }

    @Override
    public void receive() throws IOException {
        // Even an acknowledgement would feed the failsafe. What arrived keeps its time stamps until it is read.
        if (woundDown || isQuiet()) {
            return;
        }
        try {
            gate.session().receive();
        } catch (DeviceException refused) {
            polling.refused(refused);
        } catch (PreemptedException | NoAnswerException cutShort) {
            // The next turn sends the stop, or finds out whether the device is still there.
        } finally {
            outbox.flush();
        }
    }

    @Override
    public void beforeSending(Sending sending) throws IOException {
        gate.pass(sending);
    }

    @Override
    public boolean mayChangeDriver() {
        Optional<Tenure> controller = interlock.controller();
        return !interlock.phase().isStopping()
                && !isQuiet()
                && interlock.get(() -> controller.map(Tenure::isAsked).orElse(true));
    }

    @Override
    public boolean isControlled() {
        return interlock.phase().hasController();
    }

    @Override
    public Map<String, String> handOver() {
        return Map.copyOf(gate.session().handOver());
    }

    @Override
    public void swap(Session next, DriverInfo driver) throws IOException {
        Session old = gate.session();
        Capabilities capabilities = capabilitiesOf(next);
        if (old.machine().isPresent() && next.machine().isEmpty()) {
            throw new RefusedException("it could not stop the machine that the present driver can");
        }
        boolean works = false;
        reports.hold();
        gate.use(next);
        try {
            tryOut();
            works = true;
            describe(Event.SWAPPED, driver, capabilities);
        } finally {
            if (!works) {
                gate.use(old);
                reports.declare(device.info().capabilities());
            }
        }
    }

    private void tryOut() throws IOException {
        Optional<Tenure> controller = interlock.get(() -> interlock.controller().filter(Tenure::isAsked));
        if (controller.isPresent()) {
            gate.withoutFeeds(() -> {
                gate.machine().resumeControl(controller.get().terms);
                return true;
            });
            gate.feed(controller.get());
        }
        if (!polling.isSilent()) {
            gate.session().poll();
        }
        if (controller.isPresent()) {
            fetchBlindStop();
        }
    }

    void rereadCapabilities() {
        Capabilities capabilities = capabilitiesOf(gate.session());
        if (!capabilities.equals(device.info().capabilities())) {
            describe(Event.CHANGED, device.info().driver(), capabilities);
        }
    }

    private void describe(String eventType, DriverInfo driver, Capabilities capabilities) {
        if (lost) {
            return;
        }
        DeviceInfo was = device.info();
        DeviceInfo info = new DeviceInfo(was.id(), was.port(), was.baud(), driver, was.identity(), capabilities);
        device.describe(info);
        outbox.event(eventType, info.toJson());
        reports.declare(capabilities);
        outbox.flush();
    }

    @Override
    public void windDown(StopCause cause, String reason) {
        interlock.close(cause, reason);
    }

    @Override
    public boolean isWoundDown() {
        return woundDown || lost || !attached;
    }

    @Override
    public Farewell lost(StopCause cause, String reason) {
        boolean first = !lost;
        lost = true;
        boolean inDoubt = interlock.lose(cause, reason, attached);
        calls.failAll();
        gate.forget();
        if (first) {
            roster.release(device);
        }
        Duration stillQuiet =
                quietUntil.isAfter(clock.now()) ? Duration.between(clock.now(), quietUntil) : Duration.ZERO;
        return inDoubt ? blindStop : new LastWords(new byte[0], stillQuiet);
    }

    boolean isLost() {
        return lost;
    }

    boolean doubtsIdentity() {
        return polling.isMachineInDoubt();
    }
}
