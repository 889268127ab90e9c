package com.ergolink.workout.format;

import com.ergolink.api.Target;
import com.ergolink.api.workout.ReadOptions;
import com.ergolink.api.workout.Span;
import com.ergolink.api.workout.Workout;
import com.ergolink.common.text.Decimals;
import com.ergolink.common.text.PlainText;
import com.ergolink.common.text.Unreadable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** ERG and MRC: points of minutes and load, joined by straight lines. */
final class ErgReader {
    private static final Pattern MARK = Pattern.compile("(?im)^\\h*+\\[\\h*+course\\h++(header|data)\\h*+]");
    private static final Pattern SECTION = Pattern.compile("\\[ ?(end )?course (header|data|text) ?]");
    private static final Pattern POINT = Pattern.compile("(\\S+?),? (\\S+?) ?(%)?");
    private static final Pattern LAP = Pattern.compile("(?i)(\\S+) lap(?: (.*))?");
    private static final Pattern CUE = Pattern.compile("(\\S+) (.+?)(?: \\d+)?");

    private record Point(Duration time, double value, boolean percent, int line) {}

    private final Draft draft;
    private final List<Point> points = new ArrayList<>();
    private final TreeMap<Duration, String> laps = new TreeMap<>();
    private String section = "";
    private String key = "";
    private Optional<Boolean> percentColumn = Optional.empty();
    private OptionalDouble fileFtp = OptionalDouble.empty();

    private ErgReader(Draft draft) {
        this.draft = draft;
    }

    static boolean recognises(String text) {
        return MARK.matcher(text).find();
    }

    static Workout read(String text, Draft draft, RelativeLoads scale) {
        ErgReader reader = new ErgReader(draft);
        Iterator<String> lines = text.lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next();
            int at = number;
            if (!line.isBlank()) {
                draft.at(at, () -> reader.readLine(PlainText.plain(line), at));
            }
        }
        if (reader.section.equals("data")) {
            draft.note("[END COURSE DATA] is missing: check that the file is whole");
        }
        reader.join(scale);
        return draft.finish();
    }

    private void readLine(String line, int number) {
        String code = line.split(";", 2)[0].strip();
        String lower = code.toLowerCase(Locale.ROOT);
        Matcher mark = SECTION.matcher(lower);
        if (code.isEmpty()) {
            return;
        }
        if (mark.matches()) {
            section = mark.group(1) == null ? mark.group(2) : "";
        } else if (section.equals("text")) {
            readCue(Draft.text(line));
        } else if (lower.matches("minutes \\S+")) {
            readColumns(lower);
        } else if (section.equals("header")) {
            readSetting(lower, line);
        } else if (section.equals("data")) {
            readPoint(Draft.text(code), number);
        } else {
            throw new Unreadable(PlainText.quoted(line) + " stands outside every section: move it, or put ; before it");
        }
    }

    private void readColumns(String line) {
        percentColumn = Optional.of(
                switch (line) {
                    case "minutes watts", "minutes watt" -> false;
                    case "minutes percent", "minutes percentage", "minutes ftp", "minutes %", "minutes %ftp" -> true;
                    default ->
                        throw new Unreadable(PlainText.quoted(line)
                                + " names an unknown unit: use MINUTES WATTS or MINUTES PERCENT");
                });
        key = "";
    }

    private void readSetting(String lower, String line) {
        String[] pair = lower.split("=", 2);
        if (pair.length == 2) {
            key = pair[0].strip();
            if (key.equals("ftp") && !pair[1].isBlank()) {
                fileFtp = OptionalDouble.of(Decimals.parse(pair[1].replaceFirst("w(atts?)?$", "")));
            }
        } else if (!key.equals("description") || lower.matches("[\\d.,]+ [\\d.,]+%?")) {
            throw new Unreadable(
                    PlainText.quoted(line) + " is no setting like FTP = 250, and no column line like MINUTES WATTS:"
                            + " mend it, or put ; before it");
        }
    }

    private void readCue(String line) {
        Matcher cue = CUE.matcher(line);
        if (!cue.matches()) {
            throw new Unreadable(
                    PlainText.quoted(line) + " is no text cue: give the second, the text and how long to show it");
        }
        draft.cue(time(cue.group(1), 1), cue.group(2));
    }

    private static Duration time(String text, int secondsEach) {
        double value = Decimals.parse(text);
        if (value < 0) {
            throw new Unreadable("the time " + PlainText.quoted(text) + " is negative: count from 0");
        }
        return Draft.seconds(value * secondsEach);
    }

    private void readPoint(String line, int number) {
        Matcher lap = LAP.matcher(line);
        Matcher point = POINT.matcher(line);
        if (points.size() + laps.size() > 3 * Draft.MAX_STEPS) {
            throw Draft.tooManySteps();
        }
        if (lap.matches()) {
            laps.put(time(lap.group(1), 60), Objects.toString(lap.group(2), ""));
            return;
        }
        if (!point.matches()) {
            throw new Unreadable(PlainText.quoted(line) + " is no point: give minutes and a load, such as 2.5 150");
        }
        Duration time = time(point.group(1), 60);
        if (!points.isEmpty() && time.compareTo(points.get(points.size() - 1).time()) < 0) {
            throw new Unreadable("minute " + point.group(1) + " comes before the line above: put the points in order");
        }
        boolean percent = point.group(3) != null
                || percentColumn.orElseThrow(() -> new Unreadable(
                        "the load could be watts or per cent: put MINUTES WATTS or MINUTES PERCENT into the header"));
        points.add(new Point(time, Decimals.parse(point.group(2)), percent, number));
    }

    private void join(RelativeLoads given) {
        ReadOptions options = given.options();
        boolean relative = points.stream().anyMatch(Point::percent);
        boolean running = options.ftp().isEmpty()
                && options.referenceSpeed().isPresent()
                && points.stream().allMatch(Point::percent);
        Target target = running ? Target.SPEED : Target.POWER;
        RelativeLoads scale =
                relative && !running && !fileFtp.equals(options.ftp()) ? given.orFileFtp(fileFtp, "FTP", draft) : given;
        if (!points.isEmpty() && !points.get(0).time().isZero()) {
            Point first = points.get(0);
            draft.note("the first point is not at minute 0: its load is held until then");
            points.add(0, new Point(Duration.ZERO, first.value(), first.percent(), first.line()));
        }
        for (int i = 1; i < points.size(); i++) {
            Point from = points.get(i - 1);
            Point to = points.get(i);
            if (!from.time().equals(to.time())) {
                draft.at(
                        from.line(),
                        () -> addLine(from, to, target, new Span(load(from, target, scale), load(to, target, scale))));
            }
        }
    }

    private static double load(Point point, Target target, RelativeLoads scale) {
        return point.percent() ? scale.of(target, point.value() / 100) : point.value();
    }

    /** Exports have a lap for each stage, so a lap mark within a line cuts it in two. */
    private void addLine(Point from, Point to, Target target, Span load) {
        List<Duration> ends = new ArrayList<>(
                laps.subMap(from.time(), false, to.time(), false).keySet());
        ends.add(to.time());
        double whole = to.time().minus(from.time()).toMillis();
        Duration start = from.time();
        for (Duration end : ends) {
            Span part = new Span(
                    load.at(start.minus(from.time()).toMillis() / whole),
                    load.at(end.minus(from.time()).toMillis() / whole));
            draft.add(new StepDraft(from.line(), laps.getOrDefault(start, ""))
                    .set(target, part)
                    .lasting(end.minus(start).toMillis() / 1e3));
            start = end;
        }
    }
}
