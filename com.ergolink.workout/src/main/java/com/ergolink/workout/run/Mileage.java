package com.ergolink.workout.run;

import com.ergolink.api.Channel;
import com.ergolink.api.DeviceInfo;
import com.ergolink.api.Message;
import com.ergolink.api.Sample;
import com.ergolink.api.Subscriber;
import com.ergolink.common.measure.Odometer;
import java.time.Instant;

/** Counts the metres on one machine: by its own counter, or where it has none by its speed. */
final class Mileage implements Subscriber {
    /** A speed that is older than this is not carried on through the gap. */
    private static final double LONGEST_GAP = 10;

    private final String machine;
    private final boolean hasCounter;
    private final boolean hasSpeed;
    private final Odometer odometer = new Odometer();
    private double metres;
    private double speed;
    private Instant speedRead = Instant.EPOCH;

    Mileage(DeviceInfo machine) {
        this.machine = machine.id();
        this.hasCounter = machine.capabilities().channels().contains(Channel.DISTANCE);
        this.hasSpeed = machine.capabilities().channels().contains(Channel.SPEED);
    }

    @Override
    public synchronized void accept(Message message) {
        if (!(message instanceof Sample sample) || !sample.device().equals(machine)) {
            return;
        }
        sample.valid(Channel.SPEED).ifPresent(reading -> {
            if (!hasCounter) {
                metres += speed * Math.min(LONGEST_GAP, Math.max(0, Seconds.between(speedRead, sample.time())));
            }
            speed = Math.max(0, reading);
            speedRead = sample.time();
        });
        sample.valid(Channel.DISTANCE).ifPresent(count -> {
            boolean speedKnown = Seconds.between(speedRead, sample.time()) < LONGEST_GAP;
            metres =
                    odometer.add(Seconds.between(Instant.EPOCH, sample.time()), count, speedKnown ? speed : Double.NaN);
        });
    }

    boolean isMeasured() {
        return hasCounter || hasSpeed;
    }

    synchronized double metres() {
        return metres;
    }

    /** The last one measured, in m/s. */
    synchronized double speed() {
        return speed;
    }
}
