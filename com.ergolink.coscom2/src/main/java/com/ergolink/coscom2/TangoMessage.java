package com.ergolink.coscom2;

import com.ergolink.api.Channel;
import com.ergolink.wire.ergometer.Form;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * B04, the last message of a SunTech TANGO blood pressure monitor. Reading takes it away, and polling reads it, so a
 * reply without a message also gives the last one that had values.
 */
final class TangoMessage implements Form {
    private static final Pattern DATA =
            Pattern.compile("0000T ?([0!?])0(\\d{3}) ?([0!?])0(\\d{3}) ?([0!?])0(\\d{3}) *");
    private static final List<Channel> MEASURED = List.of(
            new Channel("systolic", "mmHg"), new Channel("diastolic", "mmHg"), new Channel("cuff_heart_rate", "1/min"));

    /** In the order of their status codes. */
    private static final String MARKS = "0!?";

    private static final List<String> MEANINGS = List.of("acceptable", "alarm", "invalid");
    private static final int INVALID = 2;

    private Map<String, Object> last = Map.of();

    @Override
    public Optional<Map<String, Object>> values(String data) {
        Map<String, Object> values = new LinkedHashMap<>();
        Matcher message = DATA.matcher(data);
        if (message.matches()) {
            values.put("message", "data");
            for (int i = 0; i < MEASURED.size(); i++) {
                int status = MARKS.indexOf(message.group(2 * i + 1));
                double value = Integer.parseInt(message.group(2 * i + 2));
                values.put(MEASURED.get(i).name(), status == INVALID || value == 0 ? Double.NaN : value);
                values.put(statusOf(MEASURED.get(i)).name(), MEANINGS.get(status));
            }
            last = values;
        } else if (data.startsWith("NOMES") || data.startsWith("INITR")) {
            values.put("message", data.startsWith("NOMES") ? "none" : "ready");
            values.put("last", last);
        }
        return values.isEmpty() ? Optional.empty() : Optional.of(values);
    }

    @Override
    public Map<String, Double> readings(Map<String, Object> values) {
        Map<String, Double> readings = new LinkedHashMap<>();
        for (Channel channel : MEASURED) {
            String status = statusOf(channel).name();
            if (values.get(channel.name()) instanceof Double value && values.get(status) instanceof String meaning) {
                readings.put(channel.name(), value);
                readings.put(status, (double) MEANINGS.indexOf(meaning));
            }
        }
        return readings;
    }

    @Override
    public List<Channel> channels() {
        return MEASURED.stream()
                .flatMap(channel -> Stream.of(channel, statusOf(channel)))
                .toList();
    }

    private static Channel statusOf(Channel channel) {
        return new Channel(channel.name() + "_status", "");
    }

    @Override
    public int length() {
        return 32;
    }
}
