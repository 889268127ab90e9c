package com.ergolink.wire.ergometer;

import com.ergolink.api.Channel;
import com.ergolink.api.Operation;
import com.ergolink.api.Range;
import com.ergolink.api.RefusedException;
import com.ergolink.wire.Arguments;
import com.ergolink.wire.Numbers;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One number in a data unit. */
public final class Field implements Form {
    private final String name;
    private final String unit;
    private final int decimals;
    private Range range = new Range(0, 999_999);
    private Optional<Channel> channel = Optional.empty();
    private double scale = 1;
    private Map<Integer, String> meanings = Map.of();
    private boolean isFault;

    private Field(String name, String unit, int decimals) {
        this.name = name;
        this.unit = unit;
        this.decimals = decimals;
    }

    public static Field decimal(String name, String unit, int decimals) {
        return new Field(name, unit, decimals);
    }

    public static Field whole(String name, String unit) {
        return new Field(name, unit, 0);
    }

    /** A number that stands for one of the meanings, counted from 0. */
    public static Field code(String name, String... meanings) {
        Field field = whole(name, "").within(0, meanings.length - 1);
        field.meanings =
                IntStream.range(0, meanings.length).boxed().collect(Collectors.toMap(i -> i, i -> meanings[i]));
        return field;
    }

    /** An error number, of which all but 0 are told to the user. */
    public static Field error(Map<Integer, String> meanings) {
        Field field = whole("error", "");
        field.meanings = new HashMap<>(meanings);
        field.meanings.put(0, "none");
        field.isFault = true;
        return field;
    }

    /** The reading of a channel, in that channel's unit. */
    public static Field of(Channel channel, int decimals) {
        return decimal(channel.name(), channel.unit(), decimals).feeding(channel, 1);
    }

    /** What may be sent. */
    public Field within(double least, double most) {
        Field field = copy();
        field.range = new Range(least, most);
        return field;
    }

    /** Makes it a channel's reading, which is its value times the scale. */
    public Field feeding(Channel fed, double factor) {
        Field field = scaled(factor);
        field.channel = Optional.of(fed);
        return field;
    }

    /** Says what one of its units is in the lab's. */
    public Field scaled(double factor) {
        Field field = copy();
        field.scale = factor;
        return field;
    }

    private Field copy() {
        Field field = new Field(name, unit, decimals);
        field.range = range;
        field.channel = channel;
        field.scale = scale;
        field.meanings = meanings;
        field.isFault = isFault;
        return field;
    }

    public double scale() {
        return scale;
    }

    /** As {@link Operation#parameters} has it. */
    public String parameter() {
        String choices = new TreeMap<>(meanings)
                .entrySet().stream()
                        .map(each -> each.getKey() + " " + each.getValue())
                        .collect(Collectors.joining(", "));
        String note = unit.isEmpty() ? choices : unit;
        return note.isEmpty() ? name : name + " (" + note + ")";
    }

    /** Reads what a user gave, in the protocol's unit. */
    public double argument(String text) {
        return decimals == 0
                ? Arguments.integer(parameter(), text, (int) range.min(), (int) range.max())
                : Arguments.decimal(parameter(), text, range);
    }

    /** Writes a value that is in the protocol's unit. */
    public String write(double value) {
        if (!range.contains(value)) {
            throw new RefusedException(name + " cannot be " + value);
        }
        return Numbers.format(value, decimals);
    }

    /** Writes a value that is in the lab's unit, rounded so that it stays within the lab's range. */
    String write(double value, Range allowed) {
        Range own = new Range(Math.max(range.min(), allowed.min() / scale), allowed.max() / scale);
        return write(Numbers.round(value / scale, decimals, own));
    }

    /** The value among those of a reply, in the lab's unit. */
    public double in(Map<String, Object> values) {
        double value = values.get(name) instanceof Number number ? number.doubleValue() : Double.NaN;
        return scale == 1 ? value : Math.rint(value * scale * 1e6) / 1e6;
    }

    @Override
    public Optional<Map<String, Object>> values(String data) {
        OptionalDouble number = Numbers.decimal(data);
        if (number.isEmpty()) {
            return Optional.empty();
        }
        double value = number.getAsDouble();
        boolean whole = decimals == 0 && value == Math.rint(value);
        Map<String, Object> values = new LinkedHashMap<>();
        if (value == 0 && channel.equals(Optional.of(Channel.HEART_RATE))) {
            values.put(name, Double.NaN);
        } else {
            values.put(name, whole ? (Object) (long) value : (Object) value);
        }
        if (!meanings.isEmpty()) {
            values.put("meaning", meanings.getOrDefault((int) value, "not documented"));
        }
        return Optional.of(values);
    }

    @Override
    public Map<String, Double> readings(Map<String, Object> values) {
        return channel.map(fed -> Map.of(fed.name(), in(values))).orElse(Map.of());
    }

    @Override
    public List<Channel> channels() {
        return channel.stream().toList();
    }

    @Override
    public Optional<String> complaint(Map<String, Object> values) {
        return isFault && in(values) != 0
                ? Optional.of("the machine reports error " + values.get(name) + ": " + values.get("meaning"))
                : Optional.empty();
    }
}
