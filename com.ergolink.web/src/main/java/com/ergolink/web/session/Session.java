package com.ergolink.web.session;

import com.ergolink.api.NotInControlException;
import com.ergolink.api.StopCause;
import com.ergolink.api.workout.Phase;
import com.ergolink.api.workout.Run;
import com.ergolink.api.workout.RunPlan;
import com.ergolink.api.workout.RunResult;
import com.ergolink.web.http.AccessCheck;
import com.ergolink.web.http.HttpJson;
import com.ergolink.web.http.Secrets;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One machine under the control of whoever holds the key, from the start to the stop. */
public final class Session {
    private final String id = Secrets.next().substring(0, 12);
    private final String key = Secrets.next();
    private final Run run;
    private final Instant start;
    private final Lease lease;
    private final CompletableFuture<RunResult> result;

    Session(Run run, Instant start, Lease lease) {
        this.run = run;
        this.start = start;
        this.lease = lease;
        this.result = run.result();
    }

    public String id() {
        return id;
    }

    /** For the one who started the session, and for nobody else. */
    public String key() {
        return key;
    }

    public boolean opensWith(String given) {
        return AccessCheck.sameSecret(given, key);
    }

    public Run run() {
        return run;
    }

    public boolean ended() {
        return result.isDone();
    }

    /** The controller's sign of life, and the only thing that ever renews the lab's lease. */
    public void renew() {
        if (!lease.renew() && !isRecovering()) {
            throw new NotInControlException("the lease has lapsed: start anew");
        }
        run.renew();
    }

    private boolean isRecovering() {
        return run.progress().phase() == Phase.RECOVERY;
    }

    public Map<String, @Nullable Object> toJson() {
        RunPlan plan = run.plan();
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("id", id);
        json.put("machine", plan.machine().id());
        json.put("controller", plan.request().controller());
        json.put("workout", plan.isManual() ? null : plan.workout().name());
        json.put("subject", plan.subject().toJson());
        json.put("examiner", plan.examiner().orElse(null));
        json.put(
                "max_heart_rate",
                plan.maxHeartRate().isPresent() ? plan.maxHeartRate().getAsInt() : null);
        json.put("pulse_device", plan.pulseDevice().orElse(null));
        json.put("devices", List.copyOf(plan.devices().orElse(Set.of())));
        json.put("rest", HttpJson.seconds(plan.rest()));
        json.put("recovery", HttpJson.seconds(plan.recovery()));
        json.put("start", HttpJson.seconds(Duration.between(Instant.EPOCH, start)));
        json.put("lease", HttpJson.seconds(lease.patience()));
        json.put("recording", String.valueOf(plan.folder().getFileName()));
        json.put("progress", run.progress().toJson());
        json.put("result", result.isDone() ? result.join().toJson() : null);
        return json;
    }

    void stopIfLapsed() {
        if (!ended() && lease.lapsed()) {
            run.stop(StopCause.LEASE_LAPSED, "the controlling page or program gave no sign of life");
        }
    }
}
