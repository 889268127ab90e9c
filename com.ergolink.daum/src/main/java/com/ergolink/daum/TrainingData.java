package com.ergolink.daum;

import com.ergolink.api.Channel;
import com.ergolink.api.Target;
import com.ergolink.wire.ergometer.Field;
import com.ergolink.wire.ergometer.Form;
import com.ergolink.wire.ergometer.Forms;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** X70, as cockpits really send it. */
final class TrainingData implements Form {
    private static final Channel METABOLIC_ENERGY = new Channel("metabolic_energy", "kJ");
    private static final Channel GEAR = new Channel("gear", "");
    private static final Channel CADENCE_STATUS = new Channel("cadence_status", "");

    private final boolean belt;
    private final Form fields;

    TrainingData(DaumModel model) {
        belt = model.isBelt();
        Field speed = Field.decimal("speed", model.bikeSpeedUnit(), 2);
        fields = Forms.record(
                Field.of(Channel.ELAPSED, 0),
                Field.of(Channel.HEART_RATE, 0),
                // Nobody knows the unit in which a treadmill sends it, so its speed comes from S01.
                belt
                        ? speed
                        : speed.feeding(Channel.SPEED, model.bikeSpeedUnit().equals("km/h") ? 1 / 3.6 : 1),
                Field.of(Channel.GRADE, 1),
                Field.of(Channel.DISTANCE, 0),
                ofPedals(Channel.CADENCE),
                Field.of(Channel.POWER, 0),
                Field.of(Channel.ENERGY, 1),
                Field.of(METABOLIC_ENERGY, 1),
                ofPedals(Channel.TORQUE),
                ofPedals(GEAR),
                Field.whole("on", ""),
                ofPedals(CADENCE_STATUS));
    }

    private Field ofPedals(Channel channel) {
        int decimals = channel.unit().isEmpty() ? 0 : 1;
        return belt ? Field.decimal(channel.name(), channel.unit(), decimals) : Field.of(channel, decimals);
    }

    @Override
    public Optional<Map<String, Object>> values(String data) {
        return fields.values(data);
    }

    @Override
    public Map<String, Double> readings(Map<String, Object> values) {
        Map<String, Double> readings = new LinkedHashMap<>(fields.readings(values));
        // Both are sent plus one, and 0 is outside that.
        for (Channel counted : List.of(GEAR, CADENCE_STATUS)) {
            readings.computeIfPresent(counted.name(), (name, value) -> value < 1 ? Double.NaN : value - 1);
        }
        if (readings.getOrDefault(Channel.CADENCE.name(), 1.0) == 0) {
            // Nobody is pedalling, and the cockpit gives the power that it is set to.
            readings.put(Target.POWER.aimed().name(), readings.getOrDefault(Channel.POWER.name(), Double.NaN));
            readings.put(Channel.POWER.name(), 0.0);
        }
        return readings;
    }

    @Override
    public List<Channel> channels() {
        return fields.channels();
    }

    @Override
    public int length() {
        return fields.length();
    }
}
