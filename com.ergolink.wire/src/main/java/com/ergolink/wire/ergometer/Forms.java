package com.ergolink.wire.ergometer;

import com.ergolink.api.Channel;
import com.ergolink.wire.soh.Packet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The data units that are more than one number. */
public final class Forms {
    private static final Pattern TIME = Pattern.compile(" *(\\d{1,4}):([0-5]\\d):([0-5]\\d) *");
    private static final int BYTES_A_FIELD = 6;

    /** Hours, minutes and seconds since the start. */
    public static final Form ELAPSED = new Form() {
        @Override
        public Optional<Map<String, Object>> values(String data) {
            return Optional.of(TIME.matcher(data)).filter(Matcher::matches).map(time -> {
                int seconds =
                        IntStream.rangeClosed(1, 3).reduce(0, (sum, i) -> sum * 60 + Integer.parseInt(time.group(i)));
                return new TreeMap<>(Map.of("time", data.strip(), "elapsed", seconds));
            });
        }

        @Override
        public Map<String, Double> readings(Map<String, Object> values) {
            return Field.of(Channel.ELAPSED, 0).readings(values);
        }

        @Override
        public List<Channel> channels() {
            return List.of(Channel.ELAPSED);
        }
    };

    private Forms() {}

    public static Form text(String name) {
        return new Form() {
            @Override
            public Optional<Map<String, Object>> values(String data) {
                return Optional.of(Map.of(name, data.strip()));
            }

            @Override
            public int length() {
                return 32;
            }
        };
    }

    /** Numbers with GS between them. What follows the last is passed over. */
    public static Form record(Field... fields) {
        return new Fields(List.of(fields));
    }

    private record Fields(List<Field> fields) implements Form {
        @Override
        public Optional<Map<String, Object>> values(String data) {
            String[] texts = data.split(Packet.GS, -1);
            Map<String, Object> values = new LinkedHashMap<>();
            for (int i = 0; i < fields.size(); i++) {
                Optional<Map<String, Object>> one =
                        i < texts.length ? fields.get(i).values(texts[i]) : Optional.empty();
                if (one.isEmpty()) {
                    return Optional.empty();
                }
                values.putAll(one.get());
            }
            return Optional.of(values);
        }

        @Override
        public Map<String, Double> readings(Map<String, Object> values) {
            Map<String, Double> readings = new LinkedHashMap<>();
            fields.forEach(field -> readings.putAll(field.readings(values)));
            return readings;
        }

        @Override
        public List<Channel> channels() {
            return fields.stream().flatMap(field -> field.channels().stream()).toList();
        }

        @Override
        public int length() {
            return 10 + BYTES_A_FIELD * fields.size();
        }
    }
}
