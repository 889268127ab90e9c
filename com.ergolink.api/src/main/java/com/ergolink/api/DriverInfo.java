package com.ergolink.api;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A loaded driver.
 *
 * @param name as {@code driver=} takes it
 * @param bundle its bundle's symbolic name
 * @param version its bundle's version
 * @param file where the bundle came from
 */
public record DriverInfo(String name, String bundle, String version, String file) {
    public Map<String, Object> toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("driver", name);
        json.put("bundle", bundle);
        json.put("version", version);
        json.put("file", file);
        return json;
    }
}
