package com.ergolink.wire.ergometer;

import com.ergolink.api.Limits;
import com.ergolink.api.MachineTraits;
import com.ergolink.api.RefusedException;
import com.ergolink.api.StopCause;
import com.ergolink.api.Subject;
import com.ergolink.api.Target;
import com.ergolink.api.driver.ControlTerms;
import com.ergolink.api.driver.DeviceException;
import com.ergolink.api.driver.Machine;
import com.ergolink.api.driver.NoAnswerException;
import com.ergolink.api.driver.PreemptedException;
import com.ergolink.wire.Numbers;
import com.ergolink.wire.soh.Packet;
import com.ergolink.wire.soh.Request;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Control of a machine that grants no permission and tells nothing unasked. A stop on the machine shows only as a value
 * that is not what we set, so every reply is watched, and the machine is asked again right before each try of a load.
 */
@ProviderType
public abstract sealed class Drive implements Machine permits Belt, Brake {
    private static final String FAILSAFE = "F00";
    private static final String BUZZER = "U19";
    private static final String WEIGHT = "J00";
    private static final String WARNING_MILLIS = "300";
    private static final int MOST_CHECKS = 8;

    /** Any exchange feeds F00, so one that is this fresh saves asking. */
    private static final Duration FRESH = Duration.ofMillis(100);

    enum Hold {
        NONE,
        HELD,
        PAUSED
    }

    final Dialogue dialogue;
    Hold hold = Hold.NONE;
    Limits limits = Limits.DEFAULT;

    /** What looked like a stop, and has not been looked into. */
    Optional<String> suspicion = Optional.empty();

    private final Duration watchEvery;
    private Instant nextWatch = Instant.EPOCH;
    private boolean checking;

    Drive(Dialogue dialogue, Duration watchEvery) {
        this.watchEvery = watchEvery;
        this.dialogue = dialogue;
    }

    abstract MachineTraits traits();

    /** Asks for what is needed before control is taken. */
    abstract void survey() throws IOException;

    abstract boolean isMoving() throws IOException;

    /** Reads what the machine is set to, as control begins. */
    abstract void begin() throws IOException;

    /** Holds the reply to a query against what we set. */
    abstract void judge(String header, Map<String, Double> readings);

    /** One look for a stop, between loads. */
    abstract void watch() throws IOException;

    /** The queries that come right before a load, the most telling last. */
    abstract List<String> checks();

    /** Whether a reading in which alone a stop may show is too old to go by. */
    boolean isOutOfDate() {
        return false;
    }

    /** Reports the stop or the pause behind a suspicion. */
    abstract void explain(String symptom) throws IOException;

    final void follow(String header, Map<String, Double> readings) {
        if (hold == Hold.HELD) {
            judge(header, readings);
        }
    }

    final void suspect(String symptom) {
        suspicion = suspicion.or(() -> Optional.of(symptom));
    }

    final void stopped(StopCause cause, String reason) {
        suspicion = Optional.empty();
        if (hold != Hold.NONE) {
            hold = Hold.NONE;
            dialogue.observer().stopped(cause, reason);
        }
    }

    final boolean hasFailsafe() {
        return dialogue.has(FAILSAFE);
    }

    /** Has the platform fall silent if the machine runs on a failsafe that our polling would feed. */
    final void lookForOrphan() throws IOException {
        if (!hasFailsafe() || dialogue.offer(dialogue.query(FAILSAFE)).isEmpty()) {
            return;
        }
        long tenths = (long) dialogue.latest(FAILSAFE).orElse(0);
        if (tenths > 0 && isMoving()) {
            dialogue.observer().orphanedFailsafe(Duration.ofMillis(100 * Math.min(tenths, 250)));
        }
    }

    @Override
    public void takeControl(ControlTerms terms) throws IOException {
        limits = terms.limits();
        suspicion = Optional.empty();
        if (hasFailsafe()) {
            long tenths = terms.failsafe().toMillis() / 100;
            double inForce = write(FAILSAFE, String.valueOf(tenths));
            if (inForce < 1 || inForce > tenths) {
                throw new DeviceException("it does not arm its failsafe: F00 " + tenths + " gave " + (long) inForce);
            }
        }
        begin();
        hold = Hold.HELD;
        dialogue.observer().granted();
    }

    @Override
    public void resumeControl(ControlTerms terms) {
        if (hold == Hold.NONE) {
            throw new RefusedException("the driver before this one did not hand its control over");
        }
        limits = terms.limits();
    }

    @Override
    public final Instant keepAlive() throws IOException {
        Instant now = dialogue.now();
        Instant stale = dialogue.line().lastHeeded().plus(dialogue.replyTime()).plus(FRESH);
        // The questions before a load are watch enough, and on a slow machine others in between would make it late.
        if (!checking && (!now.isBefore(nextWatch) || stale.isBefore(now))) {
            watch();
            nextWatch = dialogue.now().plus(watchEvery).plus(dialogue.replyTime());
        }
        lookIntoSuspicion();
        // The request that this feed came ahead of goes out at once.
        dialogue.line().rest();
        return dialogue.line().lastHeeded();
    }

    final void lookIntoSuspicion() throws IOException {
        if (suspicion.isPresent() && hold == Hold.HELD) {
            explain(suspicion.get());
        }
        suspicion = Optional.empty();
    }

    /** Asks whether anybody has stopped the machine, and throws if a load must not follow. */
    final void check() throws IOException {
        checking = true;
        try {
            ask(checks());
        } finally {
            checking = false;
            nextWatch =
                    dialogue.now().plus(watchEvery).plus(dialogue.replyTime().multipliedBy(2));
        }
    }

    @Override
    public int exchangesBefore(Target target) {
        return checks().size();
    }

    private void ask(List<String> checks) throws IOException {
        int last = checks.size() - 1;
        int first = 0;
        for (int count = 0; count < MOST_CHECKS; count++) {
            long failures = 0;
            for (int i = first; i <= last; i++) {
                requireHeld();
                failures = dialogue.line().failedTries();
                dialogue.number(checks.get(i));
            }
            // After a lost try the answers are old, and a late one could pass for the load's.
            boolean old = isOutOfDate();
            if (!old
                    && failures == dialogue.line().failedTries()
                    && !dialogue.line().owes(checks.get(last))) {
                requireHeld();
                return;
            }
            first = old ? 0 : last - 1;
        }
        throw new NoAnswerException("the line is too bad to see the stop key: check the cable");
    }

    private void requireHeld() throws IOException {
        lookIntoSuspicion();
        if (hold != Hold.HELD) {
            throw new PreemptedException(hold == Hold.PAUSED ? "the machine is paused" : "the machine was stopped");
        }
    }

    /** A start that went unanswered and left no trace was either lost, or stopped on the machine at once. */
    final void refuseSecondStart() throws PreemptedException {
        stopped(StopCause.LINK_LOST, "the start went unanswered, and is not repeated in case the stop key ended it");
        throw new PreemptedException("the start went unanswered");
    }

    final Map<String, Object> sendGuarded(String header, String data) throws IOException {
        return dialogue.exchange(Request.of(new Packet(header, data)).rightAfter(resend -> check()));
    }

    /** Sets a target that a stop does not show in. */
    final double setPlain(String header, Target target, double value) throws IOException {
        Field field = dialogue.function(header).field();
        return field.in(sendGuarded(header, field.write(value, limits.range(target))));
    }

    final double write(String header, String data) throws IOException {
        return dialogue.function(header).field().in(dialogue.send(header, data));
    }

    static Request urgent(String header, String data) {
        return Request.of(new Packet(header, data)).urgent();
    }

    /** Refuses a value beyond the lab's limit. */
    public final void requireAllowed(Target target, double value) {
        if (!(value <= limits.range(target).max() + 0.005)) {
            throw new RefusedException("that could lead to " + target.show(value) + ", beyond the lab's limit of "
                    + target.show(limits.range(target).max()));
        }
    }

    @Override
    public final void warn() throws IOException {
        if (dialogue.has(BUZZER)) {
            dialogue.exchange(Request.of(new Packet(BUZZER, WARNING_MILLIS)).withTries(3));
        }
    }

    @Override
    public final boolean introduce(Subject subject) throws IOException {
        boolean takesWeight =
                dialogue.has(WEIGHT) && dialogue.function(WEIGHT).command().isPresent();
        if (takesWeight && subject.weight().isPresent()) {
            write(WEIGHT, Numbers.format(subject.weight().getAsDouble(), 0));
        }
        return takesWeight;
    }

    @Override
    public void release() throws IOException {
        if (hasFailsafe()) {
            write(FAILSAFE, "0");
        }
    }

    /** Says that the stop key was pressed from afar. */
    void stopKeyPressed() {
        stopped(StopCause.REQUESTED, "the stop key was pressed from afar");
    }

    Map<String, String> handOver() {
        return new TreeMap<>(Map.of("control.hold", hold.name(), "control.suspicion", suspicion.orElse("")));
    }

    void takeOver(Map<String, String> handover) {
        hold = Hold.valueOf(handover.getOrDefault("control.hold", Hold.NONE.name()));
        suspicion = Optional.ofNullable(handover.get("control.suspicion")).filter(text -> !text.isEmpty());
    }
}
