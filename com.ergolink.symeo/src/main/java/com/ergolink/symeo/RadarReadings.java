package com.ergolink.symeo;

import com.ergolink.api.Channel;
import com.ergolink.api.driver.Observer;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns the station's records into samples and notices. */
final class RadarReadings {
    private static final Channel RANGE_DIFFERENCE = new Channel("range_difference", "m");
    private static final Channel RANGE_RATE_DIFFERENCE = new Channel("range_rate_difference", "m/s");
    private static final Channel LEVEL = new Channel("level", "dB");
    private static final Channel ERROR_CODE = new Channel("error_code", "");
    private static final Channel ANTENNA = new Channel("antenna", "");
    private static final Channel TRANSPONDER_ANTENNA = new Channel("transponder_antenna", "");
    private static final Channel QUALITY = new Channel("quality", "");
    private static final Channel AGE = new Channel("age", "s");
    private static final Channel ITERATION = new Channel("iteration", "");

    static final List<Channel> CHANNELS = List.of(
            Channel.RANGE,
            Channel.RANGE_RATE,
            RANGE_DIFFERENCE,
            RANGE_RATE_DIFFERENCE,
            LEVEL,
            ERROR_CODE,
            ANTENNA,
            TRANSPONDER_ANTENNA,
            QUALITY,
            AGE,
            ITERATION);

    private static final int SIX = 6;
    private static final int AGE_OFFSET = 77;
    private static final List<String> CELL_TYPES = List.of("fixed GPS-like", "mobile GPS-like", "fixed");

    private final Observer observer;

    RadarReadings(Observer observer) {
        this.observer = observer;
    }

    /** Reports a packet that the station began to send at that time. */
    void report(RadarPacket packet, Instant began) {
        ByteBuffer data = packet.data();
        switch (packet.type()) {
            case DISTANCE -> distance(data, began);
            case SIX_CHANNELS -> sixChannels(data, began);
            case USER_DATA -> observer.notice("user_data", userData(data));
            case CELL_COORDINATES -> observer.notice("cell_coordinates", cellCoordinates(data));
            case CELL_INFORMATION -> observer.notice("cell_information", cellInformation(data));
            case PARAMETER_ANSWER -> observer.notice("parameter", parameter(data));
            case SEND_REQUEST -> {}
            case RELAYS, SELF_SURVEY, CELL_MEASUREMENTS, PARAMETER_REQUEST -> observer.skipped();
        }
    }

    private void distance(ByteBuffer data, Instant began) {
        String pair = StationAddress.read(data).to(StationAddress.read(data));
        int antennas = unsigned(data.get());
        Map<String, Double> values = measurement(data, Channel.RANGE, Channel.RANGE_RATE);
        values.put(ANTENNA.name(), (double) (antennas & 0x0F));
        values.put(TRANSPONDER_ANTENNA.name(), (double) (antennas >> 4));
        observer.sample(began, pair, values);
    }

    private void sixChannels(ByteBuffer data, Instant began) {
        long ageMicros = Integer.toUnsignedLong(data.getInt(AGE_OFFSET));
        int configuration = unsigned(data.get(AGE_OFFSET + 4));
        int iteration = data.getShort(AGE_OFFSET + 5) & 0x7FFF;
        if (configuration > 1) {
            // What the numbers would mean is not known.
            observer.skipped();
            return;
        }
        StationAddress base = StationAddress.read(data);
        int antenna = unsigned(data.get());
        int cell = Short.toUnsignedInt(data.getShort());
        for (int channel = 0; channel < SIX; channel++) {
            Map<String, Double> values = configuration == 0
                    ? measurement(data, Channel.RANGE, Channel.RANGE_RATE)
                    : measurement(data, RANGE_DIFFERENCE, RANGE_RATE_DIFFERENCE);
            values.put(ANTENNA.name(), (double) antenna);
            values.put(QUALITY.name(), (double) Short.toUnsignedInt(data.getShort()));
            values.put(AGE.name(), ageMicros / 1e6);
            values.put(ITERATION.name(), (double) iteration);
            observer.sample(
                    began.minusNanos(ageMicros * 1000), base.to(StationAddress.transponder(channel, cell)), values);
        }
    }

    private static Map<String, Double> measurement(ByteBuffer data, Channel range, Channel rate) {
        double metres = data.getInt() / 1e3;
        double metresPerSecond = data.getInt() / 1e3;
        int level = data.get();
        int error = unsigned(data.get());
        Map<String, Double> values = new LinkedHashMap<>();
        values.put(range.name(), error == 0 ? metres : Double.NaN);
        values.put(rate.name(), error == 0 ? metresPerSecond : Double.NaN);
        values.put(LEVEL.name(), (double) level);
        values.put(ERROR_CODE.name(), (double) error);
        return values;
    }

    private static Map<String, Object> userData(ByteBuffer data) {
        Map<String, Object> values = from(data);
        values.put("data", HexFormat.of().withUpperCase().toHexDigits(data.getLong()));
        return values;
    }

    private static Map<String, Object> cellCoordinates(ByteBuffer data) {
        Map<String, Object> values = from(data);
        values.put("transponders", unsigned(data.get()));
        values.put("own_coordinates", data.get() == 1);
        values.put("station", unsigned(data.get()));
        values.put("x", data.getInt() / 1e3);
        values.put("y", data.getInt() / 1e3);
        values.put("height", data.getShort() / 1e3);
        values.put("direction_x", (int) data.get());
        values.put("direction_y", (int) data.get());
        values.put("aperture", Short.toUnsignedInt(data.getShort()));
        values.put("fsk_channel", unsigned(data.get()));
        values.put("rssi", (int) data.get());
        int cellType = unsigned(data.get());
        values.put("cell_type", cellType < CELL_TYPES.size() ? CELL_TYPES.get(cellType) : "unknown " + cellType);
        return values;
    }

    private static Map<String, Object> cellInformation(ByteBuffer data) {
        Map<String, Object> values = from(data);
        values.put("fsk_channel", unsigned(data.get()));
        values.put("rssi", (int) data.get());
        values.put("status", Integer.toUnsignedLong(data.getInt()));
        return values;
    }

    /** The four documented parameters are integers. Any other may be a float, so it is given both ways. */
    static Map<String, Object> parameter(ByteBuffer data) {
        int index = Short.toUnsignedInt(data.getShort());
        Map<String, Object> values = new LinkedHashMap<>();
        values.put("index", index);
        values.put("flag", unsigned(data.get()));
        int value = data.getInt();
        values.put("value", value);
        switch (index) {
            case 1 -> values.put("name", "DSP software version");
            case 11 -> values.put("name", "active antennas");
            case 12 -> values.put("name", "FSN");
            case 13 -> values.put("name", "FSO");
            default -> values.put("as_float", (double) Float.intBitsToFloat(value));
        }
        return values;
    }

    private static Map<String, Object> from(ByteBuffer data) {
        Map<String, Object> values = new LinkedHashMap<>();
        values.put("address", StationAddress.read(data).toString());
        return values;
    }

    private static int unsigned(byte value) {
        return Byte.toUnsignedInt(value);
    }
}
