package com.ergolink.lab;

import com.ergolink.api.Control;
import com.ergolink.api.ControlRequest;
import com.ergolink.api.Device;
import com.ergolink.api.DriverInfo;
import com.ergolink.api.Event;
import com.ergolink.api.Identity;
import com.ergolink.api.Kind;
import com.ergolink.api.Limits;
import com.ergolink.api.Load;
import com.ergolink.api.Message;
import com.ergolink.api.OpenPort;
import com.ergolink.api.PortSpec;
import com.ergolink.api.PortStatus;
import com.ergolink.api.StopCause;
import com.ergolink.api.Target;
import com.ergolink.api.port.PortUser;
import com.ergolink.api.port.Supervisor;
import com.ergolink.api.port.Transport;
import com.ergolink.lab.safety.Times;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** The lab with one port, a machine that only logs its exchanges, and a virtual clock. */
final class Rig implements Transport, OpenPort {
    static final DriverInfo DRIVER = new DriverInfo("fake", "fake", "1.0.0", "fake.jar");
    static final Instant START = Instant.ofEpochSecond(1_800_000_000);

    Instant now = START;
    Limits limits = Limits.DEFAULT;
    final Laboratory lab = new Laboratory(this, () -> now, () -> limits, Runnable::run);
    final List<Message> messages = new ArrayList<>();
    FakeMachine machine;
    Supervisor supervisor;
    Supervisor.Farewell farewell;
    private PortUser user;
    private Control renewed;

    Rig() {
        lab.subscribe(messages::add);
        lab.open(PortSpec.parse("port"));
    }

    @Override
    public OpenPort open(PortSpec port, PortUser portUser) {
        user = portUser;
        return this;
    }

    @Override
    public CompletableFuture<List<PortStatus>> settled() {
        return CompletableFuture.completedFuture(List.of());
    }

    @Override
    public void close() {}

    Device attach() {
        return attach("port", "A", machine -> {});
    }

    Device attach(String port, String serial, Consumer<FakeMachine> setUp) {
        Identity identity = Identity.of(Kind.TREADMILL, "1").withSerial(serial);
        farewell = null;
        supervisor = user.supervise(
                PortSpec.parse(port), new PortStatus.Found(DRIVER, identity, OptionalInt.empty()), () -> {});
        machine = new FakeMachine(this);
        setUp.accept(machine);
        supervisor.attached(machine);
        return lab.device(last(Event.ATTACHED).device().orElseThrow()).orElseThrow();
    }

    /** Takes control, and renews the lease until told otherwise. */
    Control control(Device device) {
        renewed = device.takeControl(ControlRequest.by("the test"));
        run(0.3);
        return renewed;
    }

    Control runningAt(double speed) {
        Control control = control(attach());
        control.step(Load.of(Target.SPEED, speed));
        run(2.5);
        return control;
    }

    void stopRenewing() {
        renewed = null;
    }

    void run(double seconds) {
        Instant end = now.plusMillis(Math.round(seconds * 1000));
        for (int turns = 0; now.isBefore(end) && farewell == null; turns++) {
            if (turns > 1000 + seconds * 500) {
                throw new AssertionError("the lab spins");
            }
            if (renewed != null) {
                renewed.renew();
            }
            try {
                Instant due = supervisor.turn();
                now = Times.later(now, Times.earlier(due, end));
            } catch (IOException lost) {
                farewell = supervisor.lost(StopCause.LINK_LOST, lost.getMessage());
            }
        }
    }

    List<Event> events(String type) {
        return messages.stream()
                .filter(message -> message.type().equals(type))
                .map(Event.class::cast)
                .toList();
    }

    Event last(String type) {
        return events(type).get(events(type).size() - 1);
    }
}
