package com.ergolink.api;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One machine or sensor. It outlives its cable and its driver: through a reconnect or a swap it keeps its id and its
 * subscribers. Each is also a service, with the properties {@value #ID} and {@value #KIND}.
 *
 * <p>No method blocks. Futures fail as those of {@link Control} do.
 */
@ProviderType
public interface Device {
    String ID = "ergolink.device.id";
    String KIND = "ergolink.device.kind";

    /** The port's {@code name=}, or the kind and a number. It is safe as a file name and as a topic. */
    String id();

    DeviceInfo info();

    Status status();

    /** Whether it is a {@link Mirror} of a device elsewhere. Its readings must never steer a machine here. */
    boolean mirrored();

    /**
     * Why the machine may still be moving: we set it moving, its stop was not confirmed, and it has not been seen at rest
     * since. The stop is sent again whenever the machine answers. Each change is an {@link Event#ALARM}.
     */
    default Optional<String> alarm() {
        return Optional.empty();
    }

    /** How long it usually takes to answer, less the time on the wire; empty if it has never been asked. */
    default Optional<Duration> replyTime() {
        return Optional.empty();
    }

    /** How many spoiled or unknown frames were passed over. */
    long skippedFrames();

    /** As {@link Lab#subscribe}, for this device's messages alone. */
    Subscription subscribe(Subscriber subscriber);

    /**
     * Checks a load against the lab's limits and the machine's ranges, and sends nothing. Zero passes below a machine's
     * minimum, and means standstill or its lowest load.
     *
     * @throws RefusedException with the reason, if it may not be set
     */
    void check(Load load);

    /** Checks an operation's arguments, also against the limits, and tells what calling it would do. Sends nothing. */
    CompletableFuture<Effect> effectOf(String operation, List<String> arguments);

    /** Calls an operation that needs no {@link Control}. */
    CompletableFuture<Reply> call(String operation, List<String> arguments);

    /**
     * Asks for control. Call it only because a person has just asked to start, never to recover from a stop.
     *
     * @throws RefusedException if this is no machine, it does not answer or does so too slowly, it has a controller or is still stopping, or
     *     it lacks a failsafe and the request does not allow that
     */
    Control takeControl(ControlRequest request);

    /** Refuses what {@link #takeControl} would refuse at once, and sends nothing. */
    void checkControl(ControlRequest request);

    /** Stops the machine ahead of all else, whoever controls it. The future never fails. */
    CompletableFuture<StopOutcome> stop(String reason);
}
