package com.ergolink.api.results;

import com.ergolink.api.Load;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** A row of the stage table. */
@ProviderType
public interface StageRow {
    StageKey key();

    /** The workout's label, unless it says no more than the number. It may be empty. */
    String label();

    /** The seconds for which the load was held, without pauses; for rest, its length; 0 in recovery. */
    double duration();

    /** The seconds that the workout gave it; empty for rest, for recovery, and for a stage that ends by distance. */
    OptionalDouble planned();

    /** The share of its plan that was done, by time or by distance: 1 for a whole stage, less for one cut short. */
    double completion();

    boolean coolDown();

    /**
     * The load as it was set; of a ramp, what it had reached at the end. Where none was set, or the pulse steered it, it
     * is the measured mean. It is empty for rest and recovery.
     */
    Load load();

    /** The one that was entered, or else the mean of the last 30 s; in recovery, of the 5 s around its time. */
    OptionalDouble heartRate();

    /** The value that stands, after all corrections. */
    Optional<String> entered(EntryField field);

    /** In mmol/l. It is there even if it was {@link #leftOut}. */
    OptionalDouble lactate();

    /** Whether the operator has left its lactate out. An {@link Analysis} must not fit a curve through it. */
    boolean leftOut();

    /** What was measured in a stage; empty for rest and recovery. */
    Optional<Lap> lap();

    Map<String, @Nullable Object> toJson();
}
