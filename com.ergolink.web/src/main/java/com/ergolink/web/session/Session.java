package com.ergolink.web.session;

import com.ergolink.api.NotInControlException;
import com.ergolink.api.StopCause;
import com.ergolink.web.http.Gate;
import com.ergolink.web.http.Json;
import com.ergolink.web.http.Secrets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One machine under the control of whoever holds the key, from the start to the stop. */
public final class Session {
    private final String id = Secrets.next().substring(0, 12);
    private final String key = Secrets.next();
    private final Drive drive;
    private final Order order;
    private final Lease lease;
    private final CompletableFuture<Map<String, @Nullable Object>> result;

    Session(Drive drive, Order order, Lease lease) {
        this.drive = drive;
        this.order = order;
        this.lease = lease;
        this.result = drive.result();
    }

    public String id() {
        return id;
    }

    /** For the one who started the session, and for nobody else. */
    public String key() {
        return key;
    }

    public boolean opensWith(String given) {
        return Gate.sameSecret(given, key);
    }

    public Drive drive() {
        return drive;
    }

    public boolean ended() {
        return result.isDone();
    }

    /** The controller's sign of life, and the only thing that ever renews the lab's lease. */
    public void renew() {
        if (!lease.renew()) {
            throw new NotInControlException("the lease has lapsed: start anew");
        }
        drive.renew();
    }

    public Map<String, @Nullable Object> toJson() {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("id", id);
        json.put("machine", drive.machine().id());
        json.put("controller", order.request().controller());
        json.put(
                "workout",
                drive instanceof WorkoutDrive test ? test.run().plan().workout().name() : null);
        json.put("subject", order.subject().toJson());
        json.put(
                "max_heart_rate",
                order.maxHeartRate().isPresent() ? order.maxHeartRate().getAsInt() : null);
        json.put("lease", Json.seconds(lease.patience()));
        json.put("recording", String.valueOf(drive.recording().getFileName()));
        json.put("progress", drive.progress());
        json.put("result", result.isDone() ? result.join() : null);
        return json;
    }

    void stopIfLapsed() {
        if (!ended() && lease.lapsed()) {
            drive.stop(StopCause.LEASE_LAPSED, "the controlling page or program gave no sign of life");
        }
    }
}
