package com.ergolink.testkit;

import com.ergolink.api.Capabilities;
import com.ergolink.api.Channel;
import com.ergolink.api.Identity;
import com.ergolink.api.Kind;
import com.ergolink.api.MachineTraits;
import com.ergolink.api.Target;
import com.ergolink.api.driver.ControlTerms;
import com.ergolink.api.driver.DeviceDriver;
import com.ergolink.api.driver.Link;
import com.ergolink.api.driver.Machine;
import com.ergolink.api.driver.NoAnswerException;
import com.ergolink.api.driver.Observer;
import com.ergolink.api.driver.Probing;
import com.ergolink.api.driver.Session;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Drives a {@link ToyBelt}. */
final class ToyBeltDriver implements DeviceDriver {
    /** Runs at the start of each poll, to make the driver misbehave. */
    Runnable onPoll = () -> {};

    @Override
    public String name() {
        return "toy";
    }

    @Override
    public Probing probing() {
        return Probing.byAsking(19200, 9600);
    }

    @Override
    public Optional<Identity> probe(Link link) throws IOException {
        return Optional.of(Identity.of(Kind.TREADMILL, "1").withSerial(ask(link, "\nI")));
    }

    private static String ask(Link link, String command) throws IOException {
        for (int tries = 0; tries < 3; tries++) {
            link.request((command + "\n").getBytes(StandardCharsets.US_ASCII));
            Instant deadline = link.now().plus(link.patience(12));
            StringBuilder reply = new StringBuilder();
            for (int next = link.read(deadline); next != Link.NOTHING; next = link.read(deadline)) {
                if (next == '\n' && reply.toString().matches("=[\\d.]+")) {
                    return reply.substring(1);
                }
                reply.append((char) next);
            }
        }
        throw new NoAnswerException("no answer to " + command.strip());
    }

    @Override
    public Session attach(Link link, Identity identity, Observer observer, Map<String, String> handover) {
        return new Belt(link, observer);
    }

    private final class Belt implements Session, Machine {
        private final Link link;
        private final Observer observer;

        Belt(Link link, Observer observer) {
            this.link = link;
            this.observer = observer;
        }

        @Override
        public Capabilities capabilities() {
            MachineTraits traits = new MachineTraits(Set.of(Target.SPEED), Map.of(), true, false);
            return new Capabilities(List.of(Channel.SPEED), List.of(), Optional.of(traits));
        }

        @Override
        public void poll() throws IOException {
            onPoll.run();
            double speed = Double.parseDouble(ask(link, "V"));
            observer.sample(link.began(5), Map.of("speed", speed));
        }

        @Override
        public Optional<Machine> machine() {
            return Optional.of(this);
        }

        @Override
        public void takeControl(ControlTerms terms) throws IOException {
            ask(link, "F1");
            observer.granted();
        }

        @Override
        public void resumeControl(ControlTerms terms) {}

        @Override
        public Instant keepAlive() throws IOException {
            Instant sent = link.now();
            ask(link, "V");
            return sent;
        }

        @Override
        public double set(Target target, double value) throws IOException {
            return Double.parseDouble(ask(link, "S" + value));
        }

        @Override
        public Duration stop() throws IOException {
            ask(link, "S0.0");
            return Duration.ZERO;
        }

        @Override
        public boolean hasStopped() throws IOException {
            return ask(link, "V").equals("0.0");
        }

        @Override
        public void release() throws IOException {
            ask(link, "F0");
        }

        @Override
        public byte[] blindStop() {
            return "\nS0.0\n".getBytes(StandardCharsets.US_ASCII);
        }
    }
}
