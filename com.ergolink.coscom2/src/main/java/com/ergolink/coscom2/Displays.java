package com.ergolink.coscom2;

import com.ergolink.wire.ergometer.Form;
import com.ergolink.wire.soh.Packet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Decodes the displays and LEDs of both generations of terminal. Digits are counted from 1, from the left. */
final class Displays {
    static final Form ONE_OF_FOUR = data -> Optional.of(plain(data));
    static final Form ALL_FOUR = new Lengthy(Displays::four, 40);
    static final Form ONE_OF_SIX = Displays::segmented;
    static final Form LEDS = Displays::leds;
    static final Form ALL_SIX = new Lengthy(Displays::six, 60);
    static final Form MODE_LED = data -> data.matches("\\p{XDigit}") ? Optional.of(lit(data)) : Optional.empty();

    private static final int BLINKS = 0x80;
    private static final int WIDTH = 7;
    private static final int LED_BLINKS = 0xA;
    private static final List<String> FOUR = List.of("upper_left", "upper_right", "lower_left", "lower_right");
    private static final List<String> SIX =
            List.of("upper_left", "lower_left", "upper_middle", "lower_middle", "upper_right", "lower_right");
    private static final List<String> POINTS = List.of("left", "middle", "right", "colon");

    /** For each of the nine groups, its LEDs by their index. */
    private static final List<Map<Integer, String>> GROUPS = List.of(
            Map.of(5, "manual", 4, "profile", 3, "cardio", 2, "test"),
            Map.of(5, "max"),
            Map.of(1, "mph", 2, "m/s", 3, "km/h", 4, "m/min"),
            Map.of(3, "miles", 4, "km", 5, "m"),
            Map.of(4, "°", 5, "%"),
            Map.of(1, "number", 2, "step"),
            Map.of(1, "W", 2, "kJ", 5, "index"),
            Map.of(4, "down", 5, "up"),
            Map.of(1, "kg", 2, "years", 3, "sex"));

    private record Lengthy(Form form, int length) implements Form {
        @Override
        public Optional<Map<String, Object>> values(String data) {
            return form.values(data);
        }
    }

    private Displays() {}

    private static Map<String, Object> plain(String data) {
        StringBuilder text = new StringBuilder();
        data.chars().forEach(character -> text.append((char) (character & ~BLINKS)));
        Map<String, Object> values = new LinkedHashMap<>();
        values.put("text", text.toString());
        values.put(
                "blinking",
                IntStream.rangeClosed(1, data.length())
                        .filter(i -> (data.charAt(i - 1) & BLINKS) != 0)
                        .boxed()
                        .toList());
        return values;
    }

    private static Optional<Map<String, Object>> four(String data) {
        String[] texts = data.split(Packet.GS, -1);
        if (texts.length < FOUR.size()) {
            return Optional.empty();
        }
        Map<String, Object> values = new LinkedHashMap<>();
        FOUR.forEach(name -> values.put(name, plain(texts[values.size()])));
        return Optional.of(values);
    }

    private static Optional<Map<String, Object>> segmented(String data) {
        if (!data.matches("(?s).{4}\\p{XDigit}{3}")) {
            return Optional.empty();
        }
        List<Integer> points = bits(data.charAt(5));
        StringBuilder text = new StringBuilder();
        for (int digit = 0; digit < 4; digit++) {
            text.append((char) (data.charAt(digit) & ~BLINKS));
            text.append(digit < 3 && points.contains(digit) ? "." : "")
                    .append(digit == 1 && points.contains(3) ? ":" : "");
        }
        Map<String, Object> values = new LinkedHashMap<>();
        values.put("text", text.toString());
        values.put("blinking", bits(data.charAt(4)).stream().map(bit -> bit + 1).toList());
        values.put("points", points.stream().map(POINTS::get).toList());
        values.put(
                "blinking_points",
                bits(data.charAt(6)).stream().map(POINTS::get).toList());
        return Optional.of(values);
    }

    private static List<Integer> bits(char hex) {
        return IntStream.range(0, 4)
                .filter(bit -> (Character.digit(hex, 16) >> bit & 1) == 1)
                .boxed()
                .toList();
    }

    /** It is printed as one number, so groups that are off at its start may be blanks. */
    private static Optional<Map<String, Object>> leds(String data) {
        return data.matches("[ \\p{XDigit}]{9}") ? Optional.of(lit(data.replace(' ', '0'))) : Optional.empty();
    }

    private static Map<String, Object> lit(String digits) {
        List<String> lit = new ArrayList<>();
        List<String> blinking = new ArrayList<>();
        for (int group = 0; group < digits.length(); group++) {
            int code = Character.digit(digits.charAt(group), 16);
            int index = code % LED_BLINKS;
            if (index > 0) {
                (code > LED_BLINKS ? blinking : lit)
                        .add(GROUPS.get(group).getOrDefault(index, "LED " + index + " of group " + (group + 1)));
            }
        }
        return new TreeMap<>(Map.of("lit", lit, "blinking", blinking));
    }

    private static Optional<Map<String, Object>> six(String data) {
        int end = WIDTH * SIX.size();
        if (data.length() < end) {
            return Optional.empty();
        }
        Map<String, Object> values = new LinkedHashMap<>();
        for (int i = 0; i < SIX.size(); i++) {
            String name = SIX.get(i);
            segmented(data.substring(i * WIDTH, (i + 1) * WIDTH)).ifPresent(display -> values.put(name, display));
        }
        leds(data.substring(end)).ifPresent(leds -> values.put("leds", leds));
        return values.size() > SIX.size() ? Optional.of(values) : Optional.empty();
    }
}
