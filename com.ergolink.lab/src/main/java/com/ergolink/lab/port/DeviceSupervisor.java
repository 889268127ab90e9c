package com.ergolink.lab.port;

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
import com.ergolink.lab.messages.Outbox;
import com.ergolink.lab.safety.Controller;
import com.ergolink.lab.safety.Interlock;
import com.ergolink.lab.safety.Permit;
import com.ergolink.lab.safety.Task;
import com.ergolink.lab.safety.Times;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;

/** One device on one link: has its driver do, turn by turn, what the interlock permits. */
public final class DeviceSupervisor implements Supervisor {
    private final SupervisedDevice device;
    private final PortSpec port;
    private final PortStatus.Found found;
    private final LabClock clock;
    private final Outbox outbox;
    private final Interlock interlock;
    private final DriverGate gate;
    private final OperationQueue operations;
    private final Polling polling;
    private final Steering steering;
    private final Stopping stopping;
    private final DriverReports reports;

    private volatile boolean attached;
    private volatile boolean lost;
    private volatile boolean woundDown;
    private final AtomicReference<byte[]> blindStop = new AtomicReference<>(new byte[0]);
    private boolean callsGoFirst;
    private boolean polledSinceLoad = true;

    public DeviceSupervisor(
            SupervisedDevice device,
            Interlock interlock,
            PortSpec port,
            PortStatus.Found found,
            LabClock clock,
            Runnable wake) {
        this.device = device;
        this.interlock = interlock;
        this.port = port;
        this.found = found;
        this.clock = clock;
        outbox = device.outbox();
        gate = new DriverGate(interlock);
        operations = new OperationQueue(interlock, gate, device, clock, outbox, wake);
        polling = new Polling(interlock, gate, clock, outbox, port.pollInterval());
        steering = new Steering(interlock, gate, operations, device);
        stopping = new Stopping(interlock, gate, outbox);
        reports = new DriverReports(this, interlock, device, outbox);
    }

    public Interlock interlock() {
        return interlock;
    }

    public OperationQueue operations() {
        return operations;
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
        device.attached(
                this,
                new DeviceInfo(
                        device.id(), port.address(), found.baud(), found.driver(), found.identity(), capabilities));
        declare(capabilities);
        capabilities.machine().ifPresent(traits -> interlock.returned(traits.failsafe()));
    }

    private void declare(Capabilities capabilities) {
        capabilities
                .machine()
                .ifPresent(traits -> interlock.describe(
                        found.identity().kind(),
                        traits,
                        traits.targets().stream()
                                .collect(Collectors.toMap(target -> target, gate.machine()::exchangesBefore))));
        reports.declare(capabilities);
    }

    @Override
    public void timed(Duration replyTime) {
        interlock.timed(replyTime);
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
            return woundDown ? clock.now().plusSeconds(1) : carryOut(interlock.next());
        } catch (PreemptedException preempted) {
            return clock.now();
        } finally {
            outbox.flush();
        }
    }

    /** Returns when the next turn is due. */
    private Instant carryOut(Task action) throws IOException {
        if (action instanceof Task.Wait wait) {
            return meanwhile(wait);
        } else if (action instanceof Task.TakeControl take) {
            // Before, in case taking control hangs; and after, since it may switch on a checksum.
            fetchBlindStop();
            steering.takeControl(take.controller());
            fetchBlindStop();
        } else if (action instanceof Task.Warn warn) {
            steering.warn(warn);
        } else if (action instanceof Task.Send send) {
            // On a slow machine the loads of a ramp would leave no time to read the pulse.
            if (polledSinceLoad || !poll(Instant.MAX)) {
                steering.send(send);
                polledSinceLoad = false;
            }
        } else if (action instanceof Task.Plain plain) {
            carryOut(plain);
        }
        return clock.now();
    }

    private void carryOut(Task.Plain action) throws IOException {
        switch (action) {
            case FEED -> gate.tryToFeed();
            case LOOK -> steering.look();
            case JUDGE_TRIAL -> steering.judgeTrial();
            case SEND_STOP -> {
                fetchBlindStop();
                stopping.send();
            }
            case HALT_DECK -> stopping.haltDeck();
            case ASK_IF_STOPPED -> stopping.askIfStopped();
            case PRESS_STOP_KEY -> stopping.pressStopKey();
            case DETACH -> detach();
        }
    }

    private Instant meanwhile(Task.Wait wait) throws IOException {
        if (wait.allowed() == Task.Meanwhile.NOTHING) {
            return wait.until();
        }
        callsGoFirst = !callsGoFirst;
        boolean busy = wait.allowed() == Task.Meanwhile.POLLS
                ? poll(wait.lastTry())
                : callsGoFirst ? operations.turn() || poll(wait.lastTry()) : poll(wait.lastTry()) || operations.turn();
        return busy ? clock.now() : Times.earlier(wait.until(), polling.nextDue());
    }

    private boolean poll(Instant lastTry) throws IOException {
        boolean polled = gate.under(Permit.routineUntil(lastTry), polling::turn);
        polledSinceLoad |= polled;
        return polled;
    }

    private void fetchBlindStop() {
        blindStop.set(gate.machine().blindStop().clone());
    }

    private void detach() throws IOException {
        woundDown = true;
        if (interlock.isQuiet() || polling.isSilent()) {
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
        if (woundDown || interlock.isQuiet()) {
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
        return interlock.mayChangeDriver();
    }

    @Override
    public boolean isControlled() {
        return interlock.controller().isPresent();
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
        Optional<Controller> controller = interlock.controller();
        if (controller.isPresent()) {
            gate.withoutFeeds(() -> {
                gate.machine().resumeControl(controller.get().terms());
                return true;
            });
            gate.feed();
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
        declare(capabilities);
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
        Interlock.Loss loss = interlock.lose(cause, reason, attached);
        operations.failAll(reason);
        gate.forget();
        if (first) {
            device.detached();
        }
        return new BlindStop(Objects.requireNonNull(blindStop.get()), loss);
    }

    boolean isLost() {
        return lost;
    }

    boolean doubtsIdentity() {
        return polling.isMachineInDoubt();
    }
}
