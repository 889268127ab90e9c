package com.ergolink.web.setup;

import com.ergolink.api.Lab;
import com.ergolink.api.Limits;
import com.ergolink.api.launch.SavedSettings;
import com.ergolink.web.http.HttpError;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Changes the lab's limits in its settings, so that they also hold for the command line and after a restart. */
public final class LimitSettings {
    private static final String PID = "com.ergolink.lab";
    private static final int TRIES = 500;
    private static final long BETWEEN_TRIES_MILLIS = 10;

    private final Lab lab;
    private final Supplier<SavedSettings> settings;

    public LimitSettings(Lab lab, Supplier<SavedSettings> settings) {
        this.lab = lab;
        this.settings = settings;
    }

    public Map<String, Object> toJson() {
        Limits limits = lab.limits();
        Map<String, Object> json = new LinkedHashMap<>();
        Stream.of(LabLimit.values()).forEach(limit -> json.put(limit.word(), limit.in(limits)));
        return json;
    }

    /**
     * Returns once the lab holds to them.
     *
     * @param testing whether a test is under way, during which limits can only be lowered
     */
    public synchronized void change(Map<LabLimit, Double> wanted, BooleanSupplier testing)
            throws IOException, InterruptedException {
        Map<String, String> changes = new TreeMap<>();
        wanted.forEach((limit, value) -> {
            if (compare(limit, value) > 0 && testing.getAsBoolean()) {
                throw new HttpError(409, "limits cannot be raised during a test: end it first");
            }
            changes.put(limit.key, limit.asSetting(value).toPlainString());
        });
        settings.get().save(PID, changes);
        for (int tried = 0;
                !wanted.entrySet().stream().allMatch(each -> compare(each.getKey(), each.getValue()) == 0);
                tried++) {
            if (tried == TRIES) {
                throw new IOException("the limits were saved, but are not in force yet: restart Ergolink");
            }
            Thread.sleep(BETWEEN_TRIES_MILLIS);
        }
    }

    /** How a value compares with the one in force. */
    private int compare(LabLimit limit, double value) {
        return limit.asSetting(value).compareTo(limit.asSetting(limit.in(lab.limits())));
    }
}
