package com.ergolink.api;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The one right to drive a machine, on a lease. Any stop ends it for good.
 *
 * <p>No method blocks, but {@link #close}. A future fails with {@link RefusedException} if the command is malformed or
 * passes a limit, with {@link NotInControlException} if a pause or a stop came first, and with {@link IOException} if
 * the device failed. Cancelling it withdraws a command that has not been sent.
 */
@ProviderType
public interface Control extends AutoCloseable {
    /** How long a word given with {@link #confirmStart} stays fresh. */
    Duration FRESH_WORD = Duration.ofSeconds(15);

    /** The slowest reply with which a failsafe of a second can be fed between other exchanges. A slower machine is refused. */
    Duration SLOWEST_REPLY = Duration.ofMillis(320);

    Device device();

    /** Extends the lease. Call it several times within {@link Limits#lease}, from the loop that does the steering. */
    void renew();

    /** Completes once the machine has granted control and its failsafe is armed. */
    CompletableFuture<Void> granted();

    /**
     * Passes on a person's word that the belt may start. Where {@link MachineTraits#blindAtStandstill}, every start
     * from standstill uses one up, and waits in {@link State#AWAITING_START} until it has one. Never call this from a
     * timer.
     */
    void confirmStart();

    /**
     * Sets a load at a given moment, with a warning {@link Limits#warning} ahead of it. If that moment is too near for
     * the warning, the step comes later. A step that is sent drops those commands, meant for earlier, that still wait.
     *
     * @return the load in force, which the machine may have rounded or clamped
     */
    CompletableFuture<Load> step(Load load, Instant at);

    /** Warns now, and sets the load when the warning has run. */
    CompletableFuture<Load> step(Load load);

    /**
     * Sets the next value of a ramp, at once and without a warning. What is no small change is treated as a step: the
     * first value of a target, a start from standstill, or a rise of more than one second's acceleration, 2 % of grade,
     * 50 W, 10 /min or 5 N·m over the load of a second ago.
     */
    CompletableFuture<Load> ramp(Load load);

    /** How much more than {@link Limits#warning} ahead a step must be given to come on time; next to none on a quick machine. */
    Duration leadTime();

    /** Whether the machine does as it was last told, as far as it shows. A belt that has not started yet does not. */
    boolean follows();

    /** Why a load that is due has not been sent, as while the belt is still slowing; mostly empty. */
    Optional<String> waiting();

    /**
     * Tries the failsafe, with nobody on the machine: sends nothing for two seconds, looks whether the machine has
     * stopped by itself, and stops it if not. Either way this control ends.
     *
     * @return whether the failsafe stopped it
     */
    CompletableFuture<Boolean> tryFailsafe();

    /** Tells the machine who is on it. Completes with false if it takes no such data. */
    CompletableFuture<Boolean> introduce(Subject subject);

    /** Calls any operation, under the same rules as a step if it can move the machine. */
    CompletableFuture<Reply> call(String operation, List<String> arguments);

    /** Stops the machine, unless this control has ended already, and returns {@link #ended}. */
    CompletableFuture<StopOutcome> stop(StopCause cause, String reason);

    /**
     * Completes when a stop, for whatever cause, is confirmed or given up on. It never fails. Each call makes a future
     * that stays in memory until then, as does each of {@link #granted}, so a loop should keep one.
     */
    CompletableFuture<StopOutcome> ended();

    /** Stops the machine as {@link StopCause#FINISHED}, and waits until the stop has ended. */
    @Override
    void close();
}
