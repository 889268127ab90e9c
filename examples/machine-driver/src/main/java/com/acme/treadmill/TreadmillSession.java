package com.acme.treadmill;

import com.ergolink.api.Capabilities;
import com.ergolink.api.Channel;
import com.ergolink.api.Effect;
import com.ergolink.api.Load;
import com.ergolink.api.MachineTraits;
import com.ergolink.api.Operation;
import com.ergolink.api.Range;
import com.ergolink.api.RefusedException;
import com.ergolink.api.StopCause;
import com.ergolink.api.Target;
import com.ergolink.api.driver.Call;
import com.ergolink.api.driver.ControlTerms;
import com.ergolink.api.driver.DeviceException;
import com.ergolink.api.driver.Link;
import com.ergolink.api.driver.Machine;
import com.ergolink.api.driver.Observer;
import com.ergolink.api.driver.Session;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One treadmill. The lab applies the safety rules; this turns its commands into lines, and reports what it sees. */
final class TreadmillSession implements Session, Machine {
    private static final Range SPEEDS = new Range(0, 6);
    private static final double BRAKING = 1;
    private static final Duration LONGEST_WATCHDOG = Duration.ofSeconds(1);
    private static final Pattern STATUS = Pattern.compile("(FREE|HELD|KEY|LOST) (\\d\\.\\d\\d)");
    private static final Operation SET_SPEED =
            new Operation("SetSpeed", List.of("SPEED"), "Sets the speed", List.of("speed (m/s)"), Effect.MOVES);

    private final Link link;
    private final Requests requests;
    private final Observer observer;
    private final boolean hasWatchdog;
    private boolean controlling;
    private double acceleration;
    private String state = "";
    private double speed;

    TreadmillSession(Link link, Requests requests, Observer observer, boolean hasWatchdog) {
        this.link = link;
        this.requests = requests;
        this.observer = observer;
        this.hasWatchdog = hasWatchdog;
    }

    /** If a controller has died, our polls would keep its belt running. */
    void lookForOrphanedWatchdog() throws IOException {
        poll();
        if (hasWatchdog && state.equals("HELD") && speed > 0) {
            observer.orphanedFailsafe(LONGEST_WATCHDOG);
        }
    }

    @Override
    public Capabilities capabilities() {
        MachineTraits traits =
                new MachineTraits(Set.of(Target.SPEED), Map.of(Target.SPEED, SPEEDS), hasWatchdog, false);
        return new Capabilities(List.of(Channel.SPEED), List.of(SET_SPEED), Optional.of(traits));
    }

    @Override
    public void poll() throws IOException {
        command("GET");
    }

    @Override
    public Call prepare(Operation operation, List<String> arguments) {
        if (arguments.size() != 1 || !arguments.get(0).matches("\\d(\\.\\d\\d?)?")) {
            throw new RefusedException("SetSpeed takes a speed in m/s, such as 2.5");
        }
        double value = Double.parseDouble(arguments.get(0));
        return Call.moving(Load.of(Target.SPEED, value), () -> Map.of("speed", set(Target.SPEED, value)));
    }

    @Override
    public Optional<Machine> machine() {
        return Optional.of(this);
    }

    @Override
    public Map<String, String> handOver() {
        return Map.of("tag", String.valueOf(requests.tag()));
    }

    @Override
    public void takeControl(ControlTerms terms) throws IOException {
        command("HOLD " + (hasWatchdog ? terms.failsafe().toMillis() : 0));
        resumeControl(terms);
        observer.granted();
    }

    @Override
    public void resumeControl(ControlTerms terms) {
        acceleration = terms.limits().acceleration();
        controlling = true;
    }

    @Override
    public Instant keepAlive() throws IOException {
        return command("GET");
    }

    @Override
    public int exchangesBefore(Target target) {
        return 1;
    }

    /** Both numbers are rounded down, so that neither passes a limit. */
    @Override
    public double set(Target target, double value) throws IOException {
        double sent = hundredths(value);
        // If the look finds the stop key, the link refuses the load that follows.
        read(requests.load(String.format(Locale.ROOT, "SPEED %.2f %.2f", sent, hundredths(acceleration)), this::look));
        return sent;
    }

    private static double hundredths(double value) {
        return Math.floor(value * 100 + 1e-6) / 100;
    }

    @Override
    public void look() throws IOException {
        command("GET");
    }

    @Override
    public Duration stop() throws IOException {
        controlling = false;
        command("STOP");
        return Duration.ofMillis(Math.round(1000 * speed / BRAKING));
    }

    @Override
    public boolean hasStopped() throws IOException {
        command("GET");
        return speed == 0;
    }

    @Override
    public void release() throws IOException {
        command("FREE");
    }

    @Override
    public byte[] blindStop() {
        return new Telegram(0, "STOP").bytes();
    }

    /** Returns a time at or before which the answered request was sent. */
    private Instant command(String text) throws IOException {
        Instant sent = link.now();
        read(requests.ask(text));
        observer.fed(sent);
        return sent;
    }

    private void read(Telegram answer) throws IOException {
        Matcher status = STATUS.matcher(answer.text());
        if (!status.matches()) {
            throw new DeviceException("the treadmill answered " + answer.text());
        }
        state = status.group(1);
        speed = Double.parseDouble(status.group(2));
        if (controlling && !state.equals("HELD")) {
            controlling = false;
            switch (state) {
                case "KEY" -> observer.stopped(StopCause.STOP_KEY, "the stop key was pressed");
                case "LOST" -> observer.stopped(StopCause.FAILSAFE, "the watchdog fired");
                default -> observer.stopped(StopCause.REVOKED, "the treadmill took control back");
            }
        }
        observer.sample(link.began(answer.bytes().length), Map.of(Channel.SPEED.name(), speed));
    }
}
