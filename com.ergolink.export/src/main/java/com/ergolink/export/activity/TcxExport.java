package com.ergolink.export.activity;

import com.ergolink.api.Channel;
import com.ergolink.api.Kind;
import com.ergolink.api.record.Exports;
import com.ergolink.api.results.Gap;
import com.ergolink.api.results.Lap;
import com.ergolink.api.results.TimeCourse;
import com.ergolink.common.json.JsonValues;
import com.ergolink.common.text.Decimals;
import com.ergolink.export.markup.Markup;
import java.io.IOException;
import java.io.OutputStream;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Garmin's Training Center XML, version 2, with speed and power in its activity extension. */
final class TcxExport implements Exports.Content {
    private static final String SCHEMA = "http://www.garmin.com/xmlschemas/TrainingCenterDatabase/v2";
    private static final String EXTENSION = "http://www.garmin.com/xmlschemas/ActivityExtension/v2";
    private static final Pattern VERSION = Pattern.compile("(\\d{1,4})\\.(\\d{1,4}).*");
    private static final int HIGHEST_PULSE = 255;
    private static final int HIGHEST_CADENCE = 254;
    private static final int HIGHEST_WATTS = 65_535;

    private final Activity activity;

    TcxExport(Activity activity) {
        this.activity = activity;
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        Optional<String> name =
                activity.summary().setup().workout().flatMap(workout -> JsonValues.text(workout.get("name")));
        Markup xml = new Markup(out).raw("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.open(
                "TrainingCenterDatabase",
                "xmlns",
                SCHEMA,
                "xmlns:ns3",
                EXTENSION,
                "xmlns:xsi",
                "http://www.w3.org/2001/XMLSchema-instance");
        xml.raw("\n").open("Activities").open("Activity", "Sport", sport());
        xml.element("Id", time(activity.laps().get(0).step().from())).raw("\n");
        activity.play(new Laps(xml));
        if (name.isPresent()) {
            xml.element("Notes", name.get());
        }
        Matcher version = VERSION.matcher(activity.summary().version());
        xml.open("Creator", "xsi:type", "Device_t");
        xml.element("Name", "Ergolink")
                .element("UnitId", "0")
                .element("ProductID", "0")
                .open("Version");
        xml.element("VersionMajor", version.matches() ? version.group(1) : "0");
        xml.element("VersionMinor", version.matches() ? version.group(2) : "0");
        xml.close().closeLine().close().closeLine().closeLine().flush();
    }

    private String sport() {
        if (activity.isOn(Kind.TREADMILL)) {
            return "Running";
        }
        return activity.isOn(Kind.BIKE) ? "Biking" : "Other";
    }

    private String time(long micros) {
        return activity.time(micros).truncatedTo(ChronoUnit.MILLIS).toString();
    }

    /** The order of the elements is the schema's. A value that is beyond its type's range is left out. */
    private final class Laps implements Activity.Listener {
        private final Markup xml;
        private final boolean running = activity.isOn(Kind.TREADMILL);
        private boolean inTrack;

        Laps(Markup xml) {
            this.xml = xml;
        }

        @Override
        public void begin(Lap lap) throws IOException {
            xml.open("Lap", "StartTime", time(lap.step().from()));
            decimal("TotalTimeSeconds", lap.seconds());
            decimal("DistanceMeters", Double.isNaN(lap.distance()) ? 0 : lap.distance());
            decimal("MaximumSpeed", lap.peak(Channel.SPEED));
            // The schema demands calories. Machines differ in what their energy means, so we claim none.
            xml.element("Calories", "0");
            pulse("AverageHeartRateBpm", lap.mean(Channel.HEART_RATE));
            pulse("MaximumHeartRateBpm", lap.peak(Channel.HEART_RATE));
            xml.element("Intensity", lap.step().coolDown() || lap.step().pause() ? "Resting" : "Active");
            if (!running) {
                whole("Cadence", lap.mean(Channel.CADENCE), HIGHEST_CADENCE);
            }
            xml.element("TriggerMethod", lap.step().number() == 0 ? "Manual" : "Time")
                    .raw("\n");
        }

        @Override
        public void point(TimeCourse.Tick point) throws IOException {
            if (!inTrack) {
                xml.open("Track").raw("\n");
                inTrack = true;
            }
            xml.open("Trackpoint").element("Time", time(point.micros()));
            decimal("DistanceMeters", point.distance());
            pulse("HeartRateBpm", point.value(Channel.HEART_RATE));
            if (!running) {
                whole("Cadence", point.value(Channel.CADENCE), HIGHEST_CADENCE);
            }
            xml.open("Extensions").open("ns3:TPX");
            decimal("ns3:Speed", point.value(Channel.SPEED));
            if (running) {
                whole("ns3:RunCadence", point.value(Channel.CADENCE), HIGHEST_CADENCE);
            }
            whole("ns3:Watts", point.value(Channel.POWER), HIGHEST_WATTS);
            xml.close().close().closeLine();
        }

        /** A new track tells a reader that the timer was stopped. */
        @Override
        public void pause(Gap pause) throws IOException {
            endTrack();
        }

        private void endTrack() throws IOException {
            if (inTrack) {
                xml.close();
                inTrack = false;
            }
        }

        @Override
        public void end(Lap lap) throws IOException {
            endTrack();
            if (lap.step().number() > 0) {
                String remark =
                        lap.step().remark().isEmpty() ? "" : ": " + lap.step().remark();
                xml.element(
                        "Notes",
                        lap.step().pause() ? "Pause" : "Stage " + lap.step().stage() + remark);
            }
            xml.open("Extensions").open("ns3:LX");
            decimal("ns3:AvgSpeed", lap.mean(Channel.SPEED));
            whole("ns3:AvgWatts", lap.mean(Channel.POWER), HIGHEST_WATTS);
            whole("ns3:MaxWatts", lap.peak(Channel.POWER), HIGHEST_WATTS);
            xml.close().close().closeLine();
        }

        private void decimal(String tag, double value) throws IOException {
            if (Double.isFinite(value)) {
                xml.element(tag, Decimals.upTo(value, 3));
            }
        }

        private void whole(String tag, double value, int highest) throws IOException {
            if (value >= 0 && value <= highest) {
                xml.element(tag, Long.toString(Math.round(value)));
            }
        }

        private void pulse(String tag, double value) throws IOException {
            if (value >= 1 && value <= HIGHEST_PULSE) {
                xml.open(tag).element("Value", Long.toString(Math.round(value))).close();
            }
        }
    }
}
