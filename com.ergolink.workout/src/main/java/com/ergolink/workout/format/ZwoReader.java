package com.ergolink.workout.format;

import com.ergolink.api.Target;
import com.ergolink.api.workout.Span;
import com.ergolink.api.workout.Step;
import com.ergolink.api.workout.Workout;
import com.ergolink.common.text.Decimals;
import com.ergolink.common.text.PlainText;
import com.ergolink.common.text.Unreadable;
import com.ergolink.common.xml.Xml;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;

/** ZWO: blocks of XML whose power is a fraction of the FTP or, for a run, of a reference speed. */
final class ZwoReader {
    private static final Pattern DECLARATION = Pattern.compile("(?i)<\\?xml\\s[^>]{0,200}>");
    private static final Pattern BARE_AMPERSAND = Pattern.compile("&(?!#?\\w{1,32};)");
    private static final double LARGEST_INCLINE_FRACTION = 0.40;

    private record Block(Xml.Element element, List<Xml.Element> texts) {}

    private static final class Malformed extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final Draft draft;
    private final Map<String, String> settings = new HashMap<>();
    private final List<Block> blocks = new ArrayList<>();
    private final List<Xml.Element> texts = new ArrayList<>();
    private RelativeLoads scale;
    private boolean running;
    private boolean byDistance;
    private boolean inclined;

    private ZwoReader(Draft draft, RelativeLoads scale) {
        this.draft = draft;
        this.scale = scale;
    }

    static boolean recognises(String text) {
        return text.stripLeading().startsWith("<");
    }

    static Workout read(String text, Draft draft, RelativeLoads scale) {
        // Editors put blank lines before the declaration, and leave the & of a description as it is.
        String xml = BARE_AMPERSAND
                .matcher(DECLARATION.matcher(text).replaceFirst(""))
                .replaceAll("&amp;");
        ZwoReader reader = new ZwoReader(draft, scale);
        try {
            Xml.walk(xml, line -> new Malformed(), reader::collect);
        } catch (Malformed asWritten) {
            reader = new ZwoReader(draft, scale);
            Xml.walk(
                    LooseTexts.mend(xml),
                    line -> draft.refusal(
                            line, "the XML is malformed or cut short: mend it, or export the workout again"),
                    reader::collect);
            draft.note(
                    "a text or a comment holds characters that XML does not allow there, and was read as plain text");
        }
        return reader.workout();
    }

    private void collect(Xml.Element element, String text) {
        if (blocks.size() + texts.size() > 2 * Draft.MAX_STEPS) {
            throw Draft.tooManySteps();
        }
        boolean isText = element.name().equals("textevent") || element.name().equals("textnotification");
        if (element.parent().isEmpty() && !element.name().equals("workout_file")) {
            throw new Unreadable("this XML is no ZWO workout, which starts with <workout_file>");
        } else if (element.parent().equals("workout_file")) {
            settings.putIfAbsent(element.name(), PlainText.plain(text));
        } else if (element.parent().equals("workout")) {
            blocks.add(new Block(element, isText ? List.of(element) : List.copyOf(texts)));
            texts.clear();
        } else if (isText) {
            texts.add(element);
        } else if (lasts(element)) {
            throw draft.refusal(
                    element.line(), "a step stands within <" + element.parent() + ">: move it into <workout>");
        }
    }

    private static boolean lasts(Xml.Element element) {
        return element.get("onduration").isPresent()
                || (element.get("duration").isPresent()
                        && element.attributes().keySet().stream().anyMatch(name -> name.startsWith("power")));
    }

    private String setting(String name) {
        return settings.getOrDefault(name, "").toLowerCase(Locale.ROOT);
    }

    private Workout workout() {
        running = setting("sporttype").equals("run");
        if (!Set.of("", "bike", "ride", "run").contains(setting("sporttype"))) {
            throw new Unreadable(
                    "the sportType " + PlainText.quoted(setting("sporttype")) + " is unknown: use bike or run");
        }
        byDistance = running
                ? !setting("durationtype").equals("time")
                : setting("durationtype").equals("distance");
        if (!running && !setting("ftpoverride").isEmpty()) {
            scale = scale.orFileFtp(OptionalDouble.of(Decimals.parse(setting("ftpoverride"))), "ftpOverride", draft);
        }
        if (running && !setting("thresholdsecperkm").isEmpty()) {
            scale = filePace(setting("thresholdsecperkm"));
        }
        inclined = running
                && blocks.stream()
                        .anyMatch(block -> block.element().attributes().keySet().stream()
                                .anyMatch(name -> name.endsWith("incline")));
        blocks.forEach(block -> draft.at(block.element().line(), () -> read(block)));
        String name = settings.getOrDefault("name", settings.getOrDefault("n", ""));
        return name.isEmpty() ? draft.finish() : draft.finish(Draft.text(name));
    }

    /** A pace that is overruled may be anything. */
    private RelativeLoads filePace(String secondsPerKm) {
        try {
            return scale.orFilePace(Decimals.parse(secondsPerKm), draft);
        } catch (Unreadable noNumber) {
            draft.note("the file's thresholdSecPerKm is no number, and was passed over");
            return scale;
        }
    }

    private void noteUnappliedSlope(Xml.Element element) {
        for (String name : List.of("Slope", "OnSlope", "OffSlope", "Incline", "OnIncline", "OffIncline")) {
            if (element.get(name.toLowerCase(Locale.ROOT))
                            .filter(value -> !value.matches("[0.]+"))
                            .isPresent()
                    && !(running && name.endsWith("Incline"))) {
                draft.note("the file's " + name + " is not applied: "
                        + (running
                                ? "a belt's grade is written as Incline"
                                : "an ergometer is set by the power alone"));
            }
        }
    }

    private void read(Block block) {
        Xml.Element element = block.element();
        Duration start = draft.length();
        noteUnappliedSlope(element);
        switch (element.name()) {
            case "steadystate", "solidstate" -> add(element, "", "", Span.steady(band(element, "")));
            case "warmup" -> add(element, "", "warm-up", slope(element));
            case "ramp" -> add(element, "", "", slope(element));
            case "cooldown" -> {
                Span slope = slope(element);
                add(
                        element,
                        "",
                        "cool-down",
                        new Span(Math.max(slope.from(), slope.to()), Math.min(slope.from(), slope.to())));
            }
            case "intervalst" -> readIntervals(element);
            case "freeride" -> addFree(element, "free ride");
            case "maxeffort" -> addFree(element, "max effort");
            case "textevent", "textnotification" -> start = Duration.ZERO;
            default -> {
                if (element.get("duration").isPresent() || lasts(element)) {
                    throw new Unreadable("the step <" + element.name() + "> is unknown: use SteadyState, Warmup, Ramp,"
                            + " Cooldown, IntervalsT, FreeRide or MaxEffort");
                }
            }
        }
        for (Xml.Element text : block.texts()) {
            Duration offset = Draft.seconds(
                    Math.max(0, offset(text, element, draft.length().minus(start))));
            Duration at = start.plus(offset);
            text.get("message").or(() -> text.get("text")).ifPresent(message -> draft.cue(at, message));
        }
    }

    /** In seconds. An offset in metres is placed by the time that the block is expected to take. */
    private double offset(Xml.Element text, Xml.Element block, Duration expected) {
        double metres = number(block, "duration").orElse(0.0)
                + number(block, "repeat").orElse(1.0)
                        * (number(block, "onduration").orElse(0.0)
                                + number(block, "offduration").orElse(0.0));
        return number(text, "distoffset")
                .filter(offset -> byDistance && metres > 0)
                .map(offset -> offset / metres * expected.toMillis() / 1e3)
                .or(() -> number(text, "timeoffset"))
                .orElse(0.0);
    }

    private void readIntervals(Xml.Element element) {
        double repeat = number(element, "repeat").orElse(1.0);
        if (repeat < 1 || repeat != Math.rint(repeat)) {
            throw new Unreadable("Repeat must be a whole number, 1 or more");
        }
        if (repeat > Draft.MAX_STEPS) {
            throw Draft.tooManySteps();
        }
        Step on = step(element, "on", "on", Optional.of(Span.steady(band(element, "on"))));
        Optional<Step> off = number(element, "offduration").equals(Optional.of(0.0))
                ? Optional.empty()
                : Optional.of(step(element, "off", "off", Optional.of(Span.steady(band(element, "off")))));
        for (int i = 0; i < repeat; i++) {
            draft.add(on);
            off.ifPresent(draft::add);
        }
    }

    private void addFree(Xml.Element element, String label) {
        if (running) {
            throw new Unreadable("the step has no speed, and a belt needs one: make it a SteadyState with a Power");
        }
        draft.add(step(element, "", label, Optional.empty()));
    }

    private void add(Xml.Element element, String part, String label, Span fraction) {
        draft.add(step(element, part, label, Optional.of(fraction)));
    }

    /**
     * Makes one step of a block.
     *
     * @param part {@code on} or {@code off} within intervals, and otherwise empty
     */
    private Step step(Xml.Element element, String part, String label, Optional<Span> fraction) {
        double extent = number(element, part + "duration")
                .map(value -> Decimals.rounded(value, 2))
                .orElseThrow(() -> new Unreadable("the step has no " + part + "Duration: give one"));
        StepDraft step = new StepDraft(element.line(), label);
        Target target = running ? Target.SPEED : Target.POWER;
        fraction.ifPresent(span ->
                step.set(target, new Span(scale.of(target, span.from()), scale.of(target, span.to()))));
        Optional<Double> cadence = part.equals("off")
                ? number(element, "cadenceresting")
                : number(element, "cadence").or(() -> middle(element, "cadence"));
        cadence.filter(value -> value > 0).ifPresent(value -> step.set(Target.CADENCE, Span.steady(value)));
        if (inclined) {
            double incline = number(element, part + "incline")
                    .or(() -> number(element, "incline"))
                    .orElse(0.0);
            step.set(
                    Target.GRADE,
                    Span.steady(
                            Math.abs(incline) <= LARGEST_INCLINE_FRACTION
                                    ? Decimals.rounded(incline * 100, 3)
                                    : incline));
        }
        return byDistance ? step.covering(extent) : step.lasting(extent);
    }

    private Span slope(Xml.Element element) {
        Optional<Double> low = number(element, "powerlow");
        Optional<Double> high = number(element, "powerhigh");
        return low.isPresent() && high.isPresent() ? new Span(low.get(), high.get()) : Span.steady(band(element, ""));
    }

    private double band(Xml.Element element, String part) {
        return middle(element, "power" + part)
                .filter(middle -> middle > 0)
                .or(() -> number(element, part + "power"))
                .or(() -> number(element, part.isEmpty() ? "zone" : "power" + part + "zone")
                        .filter(zone -> !running && zone != 0)
                        .map(zone -> RelativeLoads.middleOfZone(zone, draft)))
                .or(() -> middle(element, "power" + part))
                .orElseThrow(() -> new Unreadable("the step has no " + part + "Power: give one, such as 0.75"));
    }

    private static Optional<Double> middle(Xml.Element element, String name) {
        return number(element, name + "low")
                .flatMap(low -> number(element, name + "high").map(high -> (low + high) / 2));
    }

    private static Optional<Double> number(Xml.Element element, String attribute) {
        return element.get(attribute).map(text -> Decimals.rounded(Decimals.parse(text), 6));
    }
}
