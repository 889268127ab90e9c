package com.ergolink.export.activity;

import static com.ergolink.export.activity.FitEncoder.Type.ENUM;
import static com.ergolink.export.activity.FitEncoder.Type.SINT16;
import static com.ergolink.export.activity.FitEncoder.Type.UINT16;
import static com.ergolink.export.activity.FitEncoder.Type.UINT32;
import static com.ergolink.export.activity.FitEncoder.Type.UINT8;

import com.ergolink.api.Channel;
import com.ergolink.api.Kind;
import com.ergolink.api.record.Exports;
import com.ergolink.api.results.Gap;
import com.ergolink.api.results.Lap;
import com.ergolink.api.results.TimeCourse;
import com.ergolink.common.measure.Micros;
import com.ergolink.export.activity.FitEncoder.Field;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A FIT activity: a record a second, a lap for each stage, and one session. */
final class FitExport implements Exports.Content {
    private static final long EPOCH = Instant.parse("1989-12-31T00:00:00Z").getEpochSecond();

    private static final int FILE_ID = 0;
    private static final int SESSION = 18;
    private static final int LAP = 19;
    private static final int RECORD = 20;
    private static final int EVENT = 21;
    private static final int ACTIVITY = 34;

    private static final int TIMESTAMP = 253;
    private static final int MESSAGE_INDEX = 254;

    private static final int ACTIVITY_FILE = 4;
    private static final int IN_DEVELOPMENT = 255;
    private static final int TIMER_EVENT = 0;
    private static final int SESSION_EVENT = 8;
    private static final int LAP_EVENT = 9;
    private static final int ACTIVITY_EVENT = 26;
    private static final int START = 0;
    private static final int STOP = 1;
    private static final int STOP_ALL = 4;
    private static final int ACTIVE = 0;
    private static final int REST = 1;
    private static final int COOL_DOWN = 3;

    /** A message's index has twelve bits. */
    private static final int INDEXES = 1 << 12;

    private record Sport(int sport, int subSport) {
        static final Sport GENERIC = new Sport(0, 0);
        static final Map<Kind, Sport> BY_KIND = Map.of(
                Kind.TREADMILL, new Sport(1, 1),
                Kind.BIKE, new Sport(2, 6),
                Kind.CROSSTRAINER, new Sport(4, 15),
                Kind.STEPPER, new Sport(4, 16),
                Kind.LADDER, new Sport(4, 16));
    }

    private final Activity activity;
    private final ZoneId zone;
    private final Sport sport;
    private final long dataSize;

    FitExport(Activity activity, ZoneId zone) throws IOException {
        this.zone = zone;
        this.activity = activity;
        sport = Sport.BY_KIND.entrySet().stream()
                .filter(entry -> activity.isOn(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(Sport.GENERIC);
        // The header gives the size of what follows, and a stream cannot go back to it.
        FitEncoder rehearsal = new FitEncoder(OutputStream.nullOutputStream());
        messages(rehearsal);
        dataSize = rehearsal.size();
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        FitEncoder fit = new FitEncoder(out);
        fit.header(dataSize);
        messages(fit);
        fit.checksum();
    }

    private void messages(FitEncoder fit) throws IOException {
        Lap total = activity.total();
        // The timer runs through a rest lap, whose points are in the file. The means leave it out.
        double timer = activity.laps().stream().mapToDouble(Lap::seconds).sum();
        double from = time(total.step().from());
        double to = time(total.step().to());
        fit.message(
                FILE_ID,
                List.of(
                        new Field(0, ENUM, ACTIVITY_FILE),
                        new Field(1, UINT16, IN_DEVELOPMENT), // manufacturer
                        new Field(2, UINT16, 0), // product
                        new Field(4, UINT32, from))); // time created
        fit.message(EVENT, event(from, TIMER_EVENT, START));
        activity.play(new Activity.Listener() {
            private int index;

            @Override
            public void begin(Lap lap) {}

            @Override
            public void point(TimeCourse.Tick point) throws IOException {
                fit.message(RECORD, record(point));
            }

            @Override
            public void pause(Gap pause) throws IOException {
                fit.message(EVENT, event(time(pause.from()), TIMER_EVENT, STOP_ALL));
                fit.message(EVENT, event(time(pause.to()), TIMER_EVENT, START));
            }

            @Override
            public void end(Lap lap) throws IOException {
                fit.message(LAP, lap(lap, index++));
            }
        });
        fit.message(EVENT, event(to, TIMER_EVENT, STOP_ALL));
        fit.message(SESSION, session(total, timer));
        int offset = zone.getRules().getOffset(activity.time(total.step().to())).getTotalSeconds();
        fit.message(
                ACTIVITY,
                List.of(
                        new Field(TIMESTAMP, UINT32, to),
                        new Field(0, UINT32, timer * 1000), // timer time
                        new Field(1, UINT16, 1), // sessions
                        new Field(2, ENUM, 0), // manual, not multisport
                        new Field(3, ENUM, ACTIVITY_EVENT),
                        new Field(4, ENUM, STOP),
                        new Field(5, UINT32, to + offset))); // local time
    }

    private static List<Field> event(double time, int event, int type) {
        return List.of(new Field(TIMESTAMP, UINT32, time), new Field(0, ENUM, event), new Field(1, ENUM, type));
    }

    private List<Field> record(TimeCourse.Tick point) {
        return List.of(
                new Field(TIMESTAMP, UINT32, time(point.micros())),
                new Field(3, UINT8, point.value(Channel.HEART_RATE)),
                new Field(4, UINT8, point.value(Channel.CADENCE)),
                new Field(5, UINT32, point.distance() * 100),
                new Field(6, UINT16, point.value(Channel.SPEED) * 1000),
                new Field(7, UINT16, point.value(Channel.POWER)),
                new Field(9, SINT16, point.value(Channel.GRADE) * 100));
    }

    private List<Field> lap(Lap lap, int index) {
        List<Field> fields = summary(lap, LAP_EVENT, 13, lap.seconds(), lap.distance());
        fields.add(new Field(21, UINT16, lap.ascent()));
        fields.add(new Field(MESSAGE_INDEX, UINT16, index < INDEXES ? index : Double.NaN));
        fields.add(new Field(23, ENUM, lap.step().pause() ? REST : lap.step().coolDown() ? COOL_DOWN : ACTIVE));
        fields.add(new Field(25, ENUM, sport.sport()));
        return fields;
    }

    private List<Field> session(Lap total, double timer) {
        double metres = activity.laps().stream().mapToDouble(Lap::distance).sum();
        List<Field> fields = summary(total, SESSION_EVENT, 14, timer, metres);
        fields.add(new Field(22, UINT16, total.ascent()));
        fields.add(new Field(MESSAGE_INDEX, UINT16, 0));
        fields.add(new Field(5, ENUM, sport.sport()));
        fields.add(new Field(6, ENUM, sport.subSport()));
        fields.add(new Field(25, UINT16, 0)); // first lap
        fields.add(new Field(26, UINT16, activity.laps().size()));
        return fields;
    }

    /** What a lap and a session share. Their means and maxima have the same order, from a different first number. */
    private List<Field> summary(Lap lap, int event, int first, double timer, double metres) {
        List<Field> fields = new ArrayList<>(event(time(lap.step().to()), event, STOP));
        fields.addAll(List.of(
                new Field(2, UINT32, time(lap.step().from())),
                new Field(7, UINT32, Micros.seconds(lap.step().to() - lap.step().from()) * 1000), // elapsed time
                new Field(8, UINT32, timer * 1000), // timer time
                new Field(9, UINT32, metres * 100),
                new Field(first, UINT16, lap.mean(Channel.SPEED) * 1000),
                new Field(first + 1, UINT16, lap.peak(Channel.SPEED) * 1000),
                new Field(first + 2, UINT8, lap.mean(Channel.HEART_RATE)),
                new Field(first + 3, UINT8, lap.peak(Channel.HEART_RATE)),
                new Field(first + 4, UINT8, lap.mean(Channel.CADENCE)),
                new Field(first + 5, UINT8, lap.peak(Channel.CADENCE)),
                new Field(first + 6, UINT16, lap.mean(Channel.POWER)),
                new Field(first + 7, UINT16, lap.peak(Channel.POWER))));
        return fields;
    }

    /** Whole seconds. A lap that begins between two records gets the time of the later, which is its first. */
    private double time(long micros) {
        return activity.time(0).getEpochSecond() - EPOCH + Math.ceil(Micros.seconds(micros));
    }
}
