package com.ergolink.workout.run;

import com.ergolink.api.Channel;
import com.ergolink.api.Device;
import com.ergolink.api.Message;
import com.ergolink.api.Sample;
import com.ergolink.api.State;
import com.ergolink.api.Subscriber;
import com.ergolink.api.workout.RunPlan;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/** The latest pulse of each device that may be the subject's. */
final class Pulses implements Subscriber {
    /** Some machines send a heart rate only when it changes, so a reading must last a while. Beats keep it fresh. */
    private static final Duration FRESH = Duration.ofSeconds(10);

    /** Shorter than heart-rate control takes for its first step. */
    private static final Duration SETTLING = Duration.ofSeconds(5);

    record Reading(String device, double beats, Instant time) {}

    private final String machine;
    private final Predicate<String> counts;
    private final Map<String, Reading> latest = new HashMap<>();
    private Optional<String> followed;

    /** Until then the choice of a device may still fall on the machine, whose first reading can come after another's. */
    private Instant settled = Instant.MAX;

    /**
     * Follows the device that was named, if one was.
     *
     * @param counts whether a device, by its id, {@linkplain #mayMeasure may measure} the subject
     */
    Pulses(String machine, Optional<String> named, Predicate<String> counts) {
        this.machine = machine;
        this.followed = named;
        this.counts = counts;
    }

    /** Another room's device, or a machine that someone else is being tested on, has another person's pulse. */
    static boolean mayMeasure(RunPlan plan, Device device) {
        boolean othersTest = !device.id().equals(plan.machine().id())
                && EnumSet.of(State.CONTROLLED, State.PAUSED, State.AWAITING_START)
                        .contains(device.status().state());
        return !device.mirrored() && plan.pulseDevice().map(device.id()::equals).orElse(!othersTest);
    }

    @Override
    public void accept(Message message) {
        if (message instanceof Sample sample) {
            if (sample.values().containsKey(Channel.HEART_RATE.name())) {
                note(
                        sample,
                        counts.test(sample.device())
                                ? sample.valid(Channel.HEART_RATE).orElse(0)
                                : 0);
            } else if (sample.valid(Channel.RR_INTERVAL).isPresent()) {
                refresh(sample);
            }
        }
    }

    private synchronized void note(Sample sample, double beats) {
        if (beats > 0) {
            latest.put(sample.device(), new Reading(sample.device(), beats, sample.time()));
        } else {
            latest.remove(sample.device());
        }
    }

    private synchronized void refresh(Sample sample) {
        latest.computeIfPresent(sample.device(), (device, old) -> new Reading(device, old.beats(), sample.time()));
    }

    /** For the ceiling, which errs on the safe side. */
    synchronized Optional<Reading> highest(Instant now) {
        forgetStale(now);
        return latest.values().stream().max(Comparator.comparingDouble(Reading::beats));
    }

    /**
     * For steering: the machine's own pulse, or else the only other one. The choice is made once, so that a bystander's
     * resting pulse never stands in for one that was lost.
     */
    synchronized OptionalDouble subject(Instant now) {
        forgetStale(now);
        if (latest.containsKey(machine) && now.isBefore(settled)) {
            followed = Optional.of(machine);
        } else if (followed.isEmpty() && latest.size() == 1) {
            followed = latest.keySet().stream().findAny();
            settled = now.plus(SETTLING);
        }
        return followed.map(latest::get)
                .map(reading -> OptionalDouble.of(reading.beats()))
                .orElse(OptionalDouble.empty());
    }

    /** Whether {@link #subject} has no answer only because several devices have one. */
    synchronized boolean ambiguous() {
        return followed.isEmpty() && latest.size() > 1;
    }

    private void forgetStale(Instant now) {
        latest.values().removeIf(reading -> reading.time().plus(FRESH).isBefore(now));
    }
}
