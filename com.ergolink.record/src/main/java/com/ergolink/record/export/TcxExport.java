package com.ergolink.record.export;

import com.ergolink.api.Kind;
import com.ergolink.common.file.WholeFile;
import com.ergolink.record.format.Manifest;
import java.io.IOException;
import java.io.OutputStream;
import java.time.temporal.ChronoUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Garmin's Training Center XML, version 2, with speed and power in its activity extension. */
final class TcxExport implements WholeFile.Content {
    private static final String SCHEMA = "http://www.garmin.com/xmlschemas/TrainingCenterDatabase/v2";
    private static final String EXTENSION = "http://www.garmin.com/xmlschemas/ActivityExtension/v2";
    private static final Pattern VERSION = Pattern.compile("(\\d{1,4})\\.(\\d{1,4}).*");
    private static final int HIGHEST_PULSE = 255;
    private static final int HIGHEST_CADENCE = 254;
    private static final int HIGHEST_WATTS = 65_535;

    private final Exercise exercise;
    private final Activity activity;

    TcxExport(Exercise exercise, TimeBase timeBase) throws IOException {
        this.exercise = exercise;
        activity = new Activity(exercise, timeBase);
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        Manifest manifest = exercise.survey().manifest();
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
        xml.element("Id", time(activity.laps().get(0).stage().from())).raw("\n");
        activity.play(new Laps(xml));
        if (manifest.workoutName().isPresent()) {
            xml.element("Notes", manifest.workoutName().get());
        }
        Matcher version = VERSION.matcher(manifest.version());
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
        if (exercise.isOn(Kind.TREADMILL)) {
            return "Running";
        }
        return exercise.isOn(Kind.BIKE) ? "Biking" : "Other";
    }

    private String time(long micros) {
        return activity.time(micros).truncatedTo(ChronoUnit.MILLIS).toString();
    }

    /** The order of the elements is the schema's. A value that is beyond its type's range is left out. */
    private final class Laps implements Activity.Listener {
        private final Markup xml;
        private final boolean running = exercise.isOn(Kind.TREADMILL);
        private boolean inTrack;

        Laps(Markup xml) {
            this.xml = xml;
        }

        @Override
        public void begin(Lap lap) throws IOException {
            xml.open("Lap", "StartTime", time(lap.stage().from()));
            decimal("TotalTimeSeconds", lap.seconds());
            decimal("DistanceMeters", lap.metres());
            decimal("MaximumSpeed", lap.tally(Quantity.SPEED).max());
            // The schema demands calories. Machines differ in what their energy means, so we claim none.
            xml.element("Calories", "0");
            pulse("AverageHeartRateBpm", lap.tally(Quantity.HEART_RATE).mean());
            pulse("MaximumHeartRateBpm", lap.tally(Quantity.HEART_RATE).max());
            xml.element("Intensity", lap.stage().coolDown() ? "Resting" : "Active");
            if (!running) {
                whole("Cadence", lap.tally(Quantity.CADENCE).mean(), HIGHEST_CADENCE);
            }
            xml.element("TriggerMethod", lap.stage().number() == 0 ? "Manual" : "Time")
                    .raw("\n");
        }

        @Override
        public void point(Exercise.Point point) throws IOException {
            if (!inTrack) {
                xml.open("Track").raw("\n");
                inTrack = true;
            }
            xml.open("Trackpoint").element("Time", time(point.micros()));
            decimal("DistanceMeters", point.distance());
            pulse("HeartRateBpm", point.get(Quantity.HEART_RATE));
            if (!running) {
                whole("Cadence", point.get(Quantity.CADENCE), HIGHEST_CADENCE);
            }
            xml.open("Extensions").open("ns3:TPX");
            decimal("ns3:Speed", point.get(Quantity.SPEED));
            if (running) {
                whole("ns3:RunCadence", point.get(Quantity.CADENCE), HIGHEST_CADENCE);
            }
            whole("ns3:Watts", point.get(Quantity.POWER), HIGHEST_WATTS);
            xml.close().close().closeLine();
        }

        @Override
        public void end(Lap lap) throws IOException {
            if (inTrack) {
                xml.close();
                inTrack = false;
            }
            if (lap.stage().number() > 0) {
                xml.element("Notes", lap.stage().title());
            }
            xml.open("Extensions").open("ns3:LX");
            decimal("ns3:AvgSpeed", lap.tally(Quantity.SPEED).mean());
            whole("ns3:AvgWatts", lap.tally(Quantity.POWER).mean(), HIGHEST_WATTS);
            whole("ns3:MaxWatts", lap.tally(Quantity.POWER).max(), HIGHEST_WATTS);
            xml.close().close().closeLine();
        }

        private void decimal(String tag, double value) throws IOException {
            if (Double.isFinite(value)) {
                xml.element(tag, Wording.upTo(value, 3));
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
