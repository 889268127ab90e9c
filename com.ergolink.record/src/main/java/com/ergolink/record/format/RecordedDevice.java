package com.ergolink.record.format;

import com.ergolink.api.Channel;
import com.ergolink.api.DeviceInfo;
import com.ergolink.api.RefusedException;
import com.ergolink.common.json.JsonValues;
import com.ergolink.common.text.Cells;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A device as the manifest has it.
 *
 * @param file the name of its CSV file
 * @param channels every channel that it ever had, in the order of their columns
 * @param info as {@link DeviceInfo#toJson} last gave it
 */
public record RecordedDevice(String id, String file, List<Channel> channels, Map<String, @Nullable Object> info) {
    public static final String TIME = "t";
    public static final String SOURCE = "source";

    /** One name within the folder, so that a manifest cannot point outside it. */
    private static final Pattern FILE = Pattern.compile("[^/\\\\:\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]{1,200}\\.csv");

    static RecordedDevice fromJson(Map<String, @Nullable Object> json) {
        String id = JsonValues.text(json.remove("id")).orElseThrow(() -> new RefusedException("a device has no id"));
        String file = JsonValues.text(json.remove("file")).orElse(id + ".csv");
        if (!FILE.matcher(file).matches()) {
            throw new RefusedException(Cells.quoted(file) + " is no CSV file within the folder");
        }
        List<Channel> channels = new ArrayList<>();
        JsonValues.object(json.get("channels"))
                .orElseThrow(() -> new RefusedException("the device " + Cells.quoted(id) + " has no channels"))
                .forEach((name, unit) ->
                        channels.add(channel(name, JsonValues.text(unit).orElse(""))));
        return new RecordedDevice(id, file, List.copyOf(channels), json);
    }

    private static Channel channel(String name, String unit) {
        try {
            return new Channel(name, unit);
        } catch (RefusedException withTheRawName) {
            throw new RefusedException(Cells.quoted(name) + " is no channel name", withTheRawName);
        }
    }

    /** A member of {@link #info} as text; empty if there is none. */
    public String text(String name) {
        return Objects.toString(info.get(name), "");
    }

    /** Where a channel is among {@link #channels}, or -1. */
    public int indexOf(String channel) {
        return channels.stream().map(Channel::name).toList().indexOf(channel);
    }

    /** Its {@link #info}, with all its channels. */
    public Map<String, @Nullable Object> describe() {
        Map<String, String> units = new LinkedHashMap<>();
        channels.forEach(channel -> units.put(channel.name(), channel.unit()));
        Map<String, @Nullable Object> json = new LinkedHashMap<>(info);
        json.put("channels", units);
        return json;
    }

    Map<String, @Nullable Object> toJson() {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("id", id);
        json.put("file", file);
        describe().forEach((name, value) -> {
            if (!json.containsKey(name)) {
                json.put(name, value);
            }
        });
        return json;
    }
}
