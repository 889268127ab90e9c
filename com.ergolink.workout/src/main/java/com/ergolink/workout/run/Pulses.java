package com.ergolink.workout.run;

import com.ergolink.api.Channel;
import com.ergolink.api.Event;
import com.ergolink.api.Message;
import com.ergolink.api.Sample;
import com.ergolink.api.State;
import com.ergolink.api.Subscriber;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/** The latest pulse of each of the subject's devices. */
final class Pulses implements Subscriber {
    /** Some machines send a heart rate only when it changes, so a reading must last a while. Beats keep it fresh. */
    private static final Duration FRESH = Duration.ofSeconds(10);

    /** Shorter than heart-rate control takes for its first step. */
    private static final Duration SETTLING = Duration.ofSeconds(5);

    record Reading(String device, double beats, Instant time) {}

    private final String machine;
    private final Predicate<String> counts;
    private final Predicate<String> named;
    private final Map<String, Reading> latest = new TreeMap<>();
    private Optional<String> followed = Optional.empty();

    /** Until then the choice of a device may still fall on the machine, whose first reading can come after another's. */
    private Instant settled = Instant.MAX;

    /** Both tests take a device's id: whether its pulse is the subject's, and whether the operator has said so. */
    Pulses(String machine, Predicate<String> counts, Predicate<String> named) {
        this.machine = machine;
        this.counts = counts;
        this.named = named;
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
        } else if (message instanceof Event event && fellSilent(event)) {
            event.device().ifPresent(this::forget);
        }
    }

    private static boolean fellSilent(Event event) {
        return event.type().equals(Event.DETACHED)
                || (event.type().equals(Event.STATE) && event.text("state").equals(State.SILENT.word()));
    }

    private synchronized void forget(String device) {
        latest.remove(device);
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
     * For steering and the results: a named sensor's pulse, or else the machine's own, or else the lone sensor's. Only a
     * named sensor ever displaces the first choice, so that a bystander's resting pulse never stands in for a lost one.
     */
    synchronized Optional<Reading> subject(Instant now) {
        forgetStale(now);
        if (followed.filter(named).isEmpty()) {
            Optional<String> sensor = latest.keySet().stream().filter(named).findFirst();
            if (sensor.isPresent()) {
                followed = sensor;
            } else if (latest.containsKey(machine) && now.isBefore(settled)) {
                followed = Optional.of(machine);
            } else if (followed.isEmpty() && !latest.isEmpty()) {
                followed = latest.keySet().stream().findFirst();
                settled = now.plus(SETTLING);
            }
        }
        return followed.map(latest::get);
    }

    synchronized Optional<String> followed() {
        return followed;
    }

    private void forgetStale(Instant now) {
        latest.values().removeIf(reading -> reading.time().plus(FRESH).isBefore(now));
    }
}
