package com.ergolink.lab.port;

import com.ergolink.api.Capabilities;
import com.ergolink.api.Channel;
import com.ergolink.api.Event;
import com.ergolink.api.Sample;
import com.ergolink.api.StopCause;
import com.ergolink.api.driver.Motion;
import com.ergolink.api.driver.Observer;
import com.ergolink.lab.messages.Outbox;
import com.ergolink.lab.safety.Interlock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What a driver reports: readings go to the subscribers, and grants, pauses and stops to the interlock. */
final class DriverReports implements Observer {
    /** Bounds what a driver can report from within its attach, before there is a device to tell it of. */
    private static final int MOST_EARLY = 1000;

    private final DeviceSupervisor supervisor;
    private final Interlock interlock;
    private final SupervisedDevice device;
    private final Outbox outbox;
    private final Set<String> undeclared = new HashSet<>();
    private Set<String> channels = Set.of();
    private Optional<List<Runnable>> early = Optional.of(new ArrayList<>());

    DriverReports(DeviceSupervisor supervisor, Interlock interlock, SupervisedDevice device, Outbox outbox) {
        this.supervisor = supervisor;
        this.interlock = interlock;
        this.device = device;
        this.outbox = outbox;
    }

    /** Takes note of the channels, and passes on what was reported before they were known. */
    void declare(Capabilities capabilities) {
        channels = capabilities.channels().stream().map(Channel::name).collect(Collectors.toUnmodifiableSet());
        List<Runnable> held = early.orElse(List.of());
        early = Optional.empty();
        held.forEach(this::whenAttached);
    }

    /** Holds reports back until {@link #declare}. */
    void hold() {
        early = Optional.of(early.orElseGet(ArrayList::new));
    }

    private void whenAttached(Runnable report) {
        if (early.isPresent()) {
            if (early.get().size() < MOST_EARLY) {
                early.get().add(report);
            }
        } else if (!supervisor.isLost()) {
            report.run();
            outbox.flush();
        }
    }

    @Override
    public void sample(Instant time, Map<String, Double> values) {
        sample(time, Optional.empty(), values);
    }

    @Override
    public void sample(Instant time, String source, Map<String, Double> values) {
        sample(time, Optional.of(source), values);
    }

    private void sample(Instant time, Optional<String> source, Map<String, Double> reported) {
        if (early.isPresent()) {
            Map<String, Double> kept = new LinkedHashMap<>(reported);
            whenAttached(() -> sample(time, source, kept));
        } else if (!supervisor.isLost()) {
            publish(new Sample(device.id(), time, areSound(reported) ? reported : mend(reported), source));
        }
    }

    private void publish(Sample sample) {
        if (!sample.values().isEmpty() && !supervisor.doubtsIdentity()) {
            outbox.sample(sample);
            if (sample.source().isEmpty()) {
                sample.valid(Channel.SPEED).ifPresent(interlock::read);
            }
        }
        outbox.flush();
    }

    /** Nearly all are, and then need no copy on their way to the subscribers. */
    private boolean areSound(Map<String, Double> values) {
        for (Map.Entry<String, Double> value : values.entrySet()) {
            if (!channels.contains(value.getKey()) || value.getValue().isInfinite()) {
                return false;
            }
        }
        return true;
    }

    private Map<String, Double> mend(Map<String, Double> reported) {
        Map<String, Double> values = new LinkedHashMap<>(reported);
        values.keySet().removeIf(this::isUndeclared);
        values.replaceAll((name, value) -> Double.isFinite(value) ? value : Double.NaN);
        return values;
    }

    private boolean isUndeclared(String channel) {
        if (channels.contains(channel)) {
            return false;
        }
        if (undeclared.size() < MOST_EARLY && undeclared.add(channel)) {
            outbox.event(Event.ERROR, Map.of("message", "its driver reports '" + channel + "' without declaring it"));
        }
        return true;
    }

    @Override
    public void notice(String name, Map<String, Object> values) {
        Map<String, Object> details = new LinkedHashMap<>();
        details.put("name", name);
        details.put("values", new LinkedHashMap<>(values));
        whenAttached(() -> outbox.event(Event.NOTICE, details));
    }

    @Override
    public void error(String message) {
        whenAttached(() -> outbox.event(Event.ERROR, Map.of("message", message)));
    }

    @Override
    public void skipped() {
        device.countSkippedFrame();
    }

    @Override
    public void capabilitiesChanged() {
        whenAttached(supervisor::rereadCapabilities);
    }

    @Override
    public void motion(Motion motion) {
        whenAttached(() -> interlock.read(motion));
    }

    @Override
    public void fed(Instant sent) {
        interlock.fed(sent);
    }

    @Override
    public void granted() {
        interlock.granted();
    }

    @Override
    public void paused() {
        interlock.paused();
    }

    @Override
    public void stopped(StopCause cause, String reason) {
        interlock.stoppedByMachine(cause, reason);
    }

    @Override
    public void orphanedFailsafe(Duration timeout) {
        if (interlock.orphanedFailsafe(timeout)) {
            error("another program left it running; nothing is sent now, so that its failsafe stops it");
        }
    }
}
