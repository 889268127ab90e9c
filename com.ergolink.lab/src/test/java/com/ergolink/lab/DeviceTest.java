package com.ergolink.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.Control;
import com.ergolink.api.Device;
import com.ergolink.api.DeviceInfo;
import com.ergolink.api.DriverInfo;
import com.ergolink.api.Event;
import com.ergolink.api.Load;
import com.ergolink.api.Message;
import com.ergolink.api.Mirror;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Sample;
import com.ergolink.api.State;
import com.ergolink.api.StopCause;
import com.ergolink.api.StopOutcome;
import com.ergolink.api.Target;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** A device outlives its cable and its driver. */
class DeviceTest {
    private final Rig rig = new Rig();

    private Device replug(String port, String serial) {
        rig.supervisor.lost(StopCause.LINK_LOST, "unplugged");
        return rig.attach(port, serial, machine -> {});
    }

    @Test
    void isKnownByItsSerialNumberNotItsPort() {
        Device first = rig.attach("usb0", "A", machine -> {});

        assertThat(replug("usb0", "B").id()).isEqualTo("treadmill-2");
        assertThat(first.status().state()).isEqualTo(State.DETACHED);
        assertThat(first.stop("test").getNow(null).confirmed()).isFalse();
        assertThat(replug("usb1", "A")).isSameAs(first);
        assertThat(first.info().port()).isEqualTo("usb1");
    }

    @Test
    void anotherMachineOnANamedPortDoesNotTakeTheName() {
        assertThat(rig.attach("usb0,name=belt", "A", machine -> {}).id()).isEqualTo("belt");
        assertThat(replug("usb0,name=belt", "B").id()).isEqualTo("belt-2");
    }

    @Test
    void aSilentMachineIsToldOfOnceAndIdentifiedAnewWhenItAnswers() {
        Device device = rig.attach();
        rig.machine.unanswered = what -> true;
        rig.run(60);
        assertThat(rig.events(Event.STATE))
                .extracting(event -> event.text("state"))
                .containsExactly("silent");
        assertThatThrownBy(() -> rig.control(device)).hasMessageContaining("does not answer");

        rig.machine.unanswered = what -> false;
        rig.run(2);
        assertThat(rig.last(Event.DETACHED).text("reason")).contains("identified anew");
        assertThat(rig.messages).noneMatch(Sample.class::isInstance);
    }

    @Test
    void aSwapKeepsControl() throws IOException {
        Control control = rig.runningAt(2);
        FakeMachine next = new FakeMachine(rig);
        next.speed = 2;

        rig.supervisor.swap(next, new DriverInfo("fake", "fake", "2.0.0", "new.jar"));
        control.ramp(Load.of(Target.SPEED, 2.2));
        rig.run(1);

        assertThat(next.sent("arm|stop|set .*")).containsExactly("set SPEED 2.2");
        assertThat(rig.last(Event.SWAPPED).text("version")).isEqualTo("2.0.0");
    }

    @Test
    void aSessionThatThrowsInItsTrialIsNotKept() {
        Control control = rig.runningAt(2);
        FakeMachine next = new FakeMachine(rig);
        next.duringTry = what -> {
            throw new IllegalStateException("broken");
        };

        assertThatThrownBy(() -> rig.supervisor.swap(next, Rig.DRIVER)).hasMessage("broken");
        rig.messages.clear();
        rig.run(3);

        assertThat(control.ended()).isNotDone();
        assertThat(rig.messages).isNotEmpty().allMatch(Sample.class::isInstance);
    }

    @Test
    void whatADriverReportsWhileItAttachesComesAfterTheAttachedEvent() {
        rig.attach("port", "A", machine -> machine.observer.sample(rig.now, Map.of("speed", 1.0, "secret", 2.0)));

        assertThat(rig.messages).extracting(Message::type).containsExactly("attached", "error", "sample");
        assertThat(((Sample) rig.messages.get(2)).values()).containsOnlyKeys("speed");
    }

    @Test
    void aLateSubscriberHearsOfTheDevicesFirst() {
        rig.attach();
        List<Message> heard = new ArrayList<>();
        rig.lab.subscribe(heard::add);
        rig.run(0.1);

        assertThat(heard).extracting(Message::type).containsExactly("attached", "sample");
    }

    @Test
    void aMirrorCannotBeMoved() {
        DeviceInfo local = rig.attach().info();
        Mirror mirror = rig.lab.mirror(new DeviceInfo(
                "room2.belt", "mqtt", OptionalInt.empty(), Rig.DRIVER, local.identity(), local.capabilities()));

        assertThatThrownBy(() -> rig.control(mirror.device())).hasMessageContaining("another room");
        CompletableFuture<List<StopOutcome>> stops = rig.lab.stopAll("test");
        rig.run(1);
        assertThat(stops.getNow(null)).extracting(StopOutcome::device).containsExactly("treadmill-1");
        assertThatThrownBy(() -> rig.lab.mirror(local)).isInstanceOf(RefusedException.class);
    }
}
