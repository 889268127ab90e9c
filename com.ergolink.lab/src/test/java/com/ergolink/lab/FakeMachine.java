package com.ergolink.lab;

import com.ergolink.api.Capabilities;
import com.ergolink.api.Channel;
import com.ergolink.api.Effect;
import com.ergolink.api.Load;
import com.ergolink.api.MachineTraits;
import com.ergolink.api.Operation;
import com.ergolink.api.Range;
import com.ergolink.api.Target;
import com.ergolink.api.driver.Call;
import com.ergolink.api.driver.ControlTerms;
import com.ergolink.api.driver.DeviceException;
import com.ergolink.api.driver.Machine;
import com.ergolink.api.driver.NoAnswerException;
import com.ergolink.api.driver.Observer;
import com.ergolink.api.driver.Session;
import com.ergolink.api.port.Supervisor;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A driver and its treadmill in one. Each try takes 20 ms, or 150 ms if it goes unanswered. */
final class FakeMachine implements Session, Machine {
    record Sent(Instant at, String what) {}

    final List<Sent> wire = new ArrayList<>();
    final Observer observer;
    boolean grantsAtOnce = true;
    boolean failsafe = true;
    boolean blind;
    boolean comesToRest = true;
    boolean refusesStop;
    double leastSpeed;
    double speed;
    Predicate<String> unanswered = what -> false;
    Consumer<String> duringTry = what -> {};
    private final Rig rig;
    private final Supervisor supervisor;

    FakeMachine(Rig rig) {
        this.rig = rig;
        this.supervisor = rig.supervisor;
        this.observer = supervisor.observer();
    }

    List<String> sent(String pattern) {
        return wire.stream()
                .map(Sent::what)
                .filter(what -> what.matches(pattern))
                .toList();
    }

    List<Instant> times(String pattern) {
        return wire.stream()
                .filter(sent -> sent.what().matches(pattern))
                .map(Sent::at)
                .toList();
    }

    private Instant exchange(String what) throws IOException {
        for (int tries = 0; tries < 5; tries++) {
            supervisor.beforeSending(Supervisor.Sending.REQUEST);
            Instant at = rig.now;
            wire.add(new Sent(at, what));
            duringTry.accept(what);
            rig.now = rig.now.plusMillis(unanswered.test(what) ? 150 : 20);
            if (!unanswered.test(what)) {
                return at;
            }
        }
        throw new NoAnswerException("no answer to " + what);
    }

    @Override
    public Capabilities capabilities() {
        return new Capabilities(
                List.of(Channel.SPEED),
                Stream.of("Ask", "Configure", "Failsafe", "Speed", "Accelerate", "Halt")
                        .map(name -> new Operation(name, List.of(), "", List.of(), Effect.QUERY))
                        .toList(),
                Optional.of(new MachineTraits(
                        Set.of(Target.SPEED, Target.GRADE), Map.of(Target.SPEED, new Range(0.1, 5)), failsafe, blind)));
    }

    @Override
    public Call prepare(Operation operation, List<String> arguments) {
        Call.Exchange exchange =
                () -> Map.of("at", exchange("raw " + operation.name()).toString());
        double number = arguments.isEmpty() ? 0 : Double.parseDouble(arguments.get(0));
        return switch (operation.name()) {
            case "Configure" -> Call.of(Effect.SETTING, exchange);
            case "Failsafe" -> Call.of(Effect.SETTING, exchange).touchingFailsafe();
            case "Speed" -> Call.moving(Load.of(Target.SPEED, number), exchange);
            case "Accelerate" -> Call.of(Effect.SETTING, exchange).withAcceleration(number);
            case "Halt" -> Call.stopping();
            default -> Call.of(Effect.QUERY, exchange);
        };
    }

    @Override
    public void poll() throws IOException {
        observer.sample(exchange("poll"), Map.of("speed", speed));
    }

    @Override
    public Optional<Machine> machine() {
        return Optional.of(this);
    }

    @Override
    public void takeControl(ControlTerms terms) throws IOException {
        exchange("arm");
        if (grantsAtOnce) {
            observer.granted();
        }
    }

    @Override
    public void resumeControl(ControlTerms terms) {}

    @Override
    public Instant keepAlive() throws IOException {
        return exchange("feed");
    }

    @Override
    public double set(Target target, double value) throws IOException {
        exchange("set " + target + " " + value);
        speed = target == Target.SPEED ? Math.max(value, leastSpeed) : speed;
        return Math.max(value, leastSpeed);
    }

    @Override
    public void warn() throws IOException {
        exchange("beep");
    }

    @Override
    public Duration stop() throws IOException {
        exchange("stop");
        if (refusesStop) {
            throw new DeviceException("no permission");
        }
        speed = comesToRest ? 0 : speed;
        return Duration.ofSeconds(1);
    }

    @Override
    public boolean hasStopped() throws IOException {
        exchange("stopped?");
        return comesToRest;
    }

    @Override
    public void release() throws IOException {
        exchange("release");
    }

    @Override
    public byte[] blindStop() {
        return new byte[] {42};
    }
}
