package com.ergolink.lsl;

import com.ergolink.api.Channel;
import com.ergolink.common.text.PlainText;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * One of a stream's channels, as one of ours.
 *
 * @param factor from the stream's unit to the channel's
 */
record StreamChannel(Channel channel, double factor) {
    private static final int LONGEST_NAME = 48;
    private static final int LONGEST_UNIT = 32;

    /** What a stream says of a channel; both may be empty. */
    record Label(String name, String unit) {}

    /**
     * A channel of ours, under the names and units that programs give it, all {@linkplain PlainText#bare bare}.
     *
     * @param units each with its factor; an empty one where no other unit is in use
     */
    private record Known(Channel channel, Set<String> names, Map<String, Double> units) {
        Known(Channel channel, String names, Map<String, Double> units) {
            this(channel, Set.of(names.split(" ")), units);
        }

        Known(Channel channel) {
            this(channel, Set.of(), Map.of());
        }
    }

    private static final Map<String, Double> A_MINUTE = Map.of(
            "",
            1.0,
            "bpm",
            1.0,
            "rpm",
            1.0,
            "/min",
            1.0,
            "min1",
            1.0,
            "beats/min",
            1.0,
            "beatsperminute",
            1.0,
            "beats/minute",
            1.0,
            "s/min",
            1.0,
            "hz",
            60.0);

    private static final List<Known> KNOWN = List.of(
            new Known(Channel.HEART_RATE, "hr bpm pulse pulserate herzfrequenz puls", A_MINUTE),
            new Known(
                    Channel.RR_INTERVAL,
                    "rr rri ibi rrintervals",
                    Map.of("milliseconds", 1.0, "s", 1e3, "seconds", 1e3)),
            new Known(Channel.CADENCE, "cadence", A_MINUTE),
            new Known(Channel.SPEED, "speed", Map.of("km/h", 1 / 3.6, "mph", 0.44704)),
            new Known(Channel.POWER, "power", Map.of("watt", 1.0, "watts", 1.0)),
            new Known(Channel.DISTANCE, "distance", Map.of("meters", 1.0, "metres", 1.0, "km", 1e3)),
            new Known(Channel.GRADE),
            new Known(Channel.TORQUE),
            new Known(Channel.HEIGHT),
            new Known(Channel.ELAPSED),
            new Known(Channel.ENERGY),
            new Known(Channel.RANGE),
            new Known(Channel.RANGE_RATE));

    /**
     * A stream's channels, each with a name of its own.
     *
     * @param named what the user gave as {@code channel=}
     * @throws IOException if that does not fit the stream, or the stream has several pulses
     */
    static List<StreamChannel> of(List<Label> labels, Optional<String> named) throws IOException {
        if (named.isPresent() && labels.size() > 1) {
            throw new IOException("channel= is for a stream of one channel, and this one has " + labels.size());
        }
        List<StreamChannel> channels = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (Label label : labels) {
            String unit = cut(PlainText.plain(label.unit()), LONGEST_UNIT);
            StreamChannel next = of(named.orElse(label.name()), unit, channels.size() + 1);
            if (named.isPresent()
                    && isOurs(named.get())
                    && !next.channel().name().equals(named.get())) {
                throw new IOException(
                        "the stream's unit " + PlainText.quoted(unit) + " does not fit channel=" + named.get());
            }
            if (next.channel().equals(Channel.HEART_RATE) && taken.contains(Channel.HEART_RATE.name())) {
                throw new IOException(
                        "the stream has several heart rates, which may be several people's; send one of them alone");
            }
            String name = next.channel().name();
            for (int number = 2; !taken.add(name); number++) {
                name = next.channel().name() + "_" + number;
            }
            channels.add(new StreamChannel(new Channel(name, next.channel().unit()), next.factor()));
        }
        return channels;
    }

    private static StreamChannel of(String label, String unit, int number) {
        String bareName = PlainText.bare(label);
        String bareUnit = PlainText.bare(unit);
        for (Known known : KNOWN) {
            boolean ownName = bareName.equals(PlainText.bare(known.channel().name()));
            if (ownName || known.names().contains(bareName)) {
                boolean ownUnit =
                        bareUnit.equals(PlainText.bare(known.channel().unit())) || (ownName && bareUnit.isEmpty());
                Double factor = ownUnit ? Double.valueOf(1) : known.units().get(bareUnit);
                if (factor != null) {
                    return new StreamChannel(known.channel(), factor);
                }
            }
        }
        String name = word(label);
        name = name.isEmpty() ? "channel_" + number : Character.isDigit(name.charAt(0)) ? "channel_" + name : name;
        // A number in an unknown unit must not pass for a pulse or a speed.
        return new StreamChannel(
                new Channel(isOurs(name) || name.equals("t") || name.equals("source") ? "stream_" + name : name, unit),
                1);
    }

    private static boolean isOurs(String name) {
        return KNOWN.stream().anyMatch(known -> known.channel().name().equals(name));
    }

    private static String word(String label) {
        String letters = Normalizer.normalize(PlainText.folded(cut(label, LONGEST_NAME)), Normalizer.Form.NFD)
                .replaceAll("[\\p{M}']", "");
        return cut(letters, LONGEST_NAME).replaceAll("[^a-z0-9]+", "_").replaceAll("^_|_$", "");
    }

    private static String cut(String text, int longest) {
        return text.substring(0, Math.min(longest, text.length()));
    }

    /** A strap without contact sends zero, which is no pulse. */
    double convert(double value) {
        return value <= 0 && channel.equals(Channel.HEART_RATE) ? Double.NaN : value * factor;
    }
}
