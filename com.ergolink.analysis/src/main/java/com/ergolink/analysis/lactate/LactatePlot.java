package com.ergolink.analysis.lactate;

import com.ergolink.analysis.lactate.StepTest.BloodSample;
import com.ergolink.api.Language;
import com.ergolink.api.results.Colour;
import com.ergolink.api.results.Plot;
import com.ergolink.api.results.Plot.Axis;
import com.ergolink.api.results.Plot.Band;
import com.ergolink.api.results.Plot.Curve;
import com.ergolink.api.results.Plot.Mark;
import com.ergolink.api.results.Plot.Point;
import com.ergolink.api.results.Plot.Style;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Lactate and pulse over load, with the selected thresholds and the zones. */
final class LactatePlot {
    private static final int SEGMENTS = 100;

    private final Evaluation evaluation;
    private final StepTest test;
    private final LoadScale scale;
    private final Language language;
    private final Axis lactate;

    LactatePlot(Evaluation evaluation, LoadScale scale) {
        this.evaluation = evaluation;
        this.scale = scale;
        test = evaluation.test();
        language = scale.options().language();
        lactate = new Axis(language.pick("Lactate", "Laktat"), "mmol/l");
    }

    Plot plot() {
        List<Curve> curves = new ArrayList<>();
        curves.add(new Curve(lactate.label(), lactate, Colour.LACTATE, Style.POINTS, samples(false)));
        curves.addAll(fitted());
        curves.add(new Curve(
                language.pick("Lactate at rest", "Ruhelaktat"), lactate, Colour.OTHER, Style.POINTS, samples(true)));
        Axis pulse = new Axis(language.pick("Heart rate", "Herzfrequenz"), "1/min");
        curves.add(new Curve(
                pulse.label(),
                pulse,
                Colour.PULSE,
                Style.LINE_AND_POINTS,
                test.pulses().entrySet().stream()
                        .map(stage -> Point.at(scale.shown(stage.getKey()), stage.getValue()))
                        .toList()));
        curves.removeIf(curve -> curve.points().isEmpty());
        return new Plot(
                "lactate",
                language.pick("Lactate curve", "Laktatleistungskurve"),
                new Axis(scale.title(), scale.unit()),
                curves,
                marks(),
                bands(),
                true);
    }

    /** Rest stands one step below the first stage, since at 0 it would leave half of a treadmill's plot empty. */
    private List<Point> samples(boolean atRest) {
        return test.samples().stream()
                .filter(sample -> sample.atRest() == atRest)
                .map(this::point)
                .toList();
    }

    private Point point(BloodSample sample) {
        double load = sample.atRest() ? Math.max(0, test.restLoad()) : sample.load();
        return new Point(scale.shown(load), sample.lactate(), Optional.of(sample.key()), sample.leftOut());
    }

    /** Each marked threshold lies on a curve that is drawn. Methods that share a curve draw it once. */
    private List<Curve> fitted() {
        Map<DoubleUnaryOperator, List<String>> users = new LinkedHashMap<>();
        for (Method method : evaluation.selection().shown()) {
            evaluation
                    .found(method)
                    .ifPresent(found -> users.computeIfAbsent(found.curve(), curve -> new ArrayList<>())
                            .add(label(method)));
        }
        List<Curve> curves = new ArrayList<>();
        users.forEach((curve, labels) -> curves.add(new Curve(
                users.size() == 1 ? "" : language.pick("Fit for ", "Kurve für ") + String.join(", ", labels),
                lactate,
                Colour.LACTATE,
                curves.isEmpty() ? Style.LINE : Style.DASHED,
                along(curve))));
        return curves;
    }

    private List<Point> along(DoubleUnaryOperator curve) {
        double first = evaluation.firstLoad();
        double step = (evaluation.lastLoad() - first) / SEGMENTS;
        return IntStream.rangeClosed(0, SEGMENTS)
                .mapToDouble(i -> first + i * step)
                .mapToObj(load -> Point.at(scale.shown(load), Math.max(0, curve.applyAsDouble(load))))
                .toList();
    }

    private List<Mark> marks() {
        return evaluation.selection().shown().stream()
                .flatMap(method -> evaluation.found(method).stream()
                        .map(found -> new Mark(
                                label(method),
                                scale.shown(found.load()),
                                DoubleStream.of(found.lactate())
                                        .filter(Double::isFinite)
                                        .findAny())))
                .toList();
    }

    private String label(Method method) {
        String role = evaluation.selection().role(method);
        return role.isEmpty() ? method.title(language).replace(" mmol/l", "") : role;
    }

    private List<Band> bands() {
        double first = evaluation.firstLoad();
        return evaluation.zones(evaluation.selection().zones()).stream()
                .map(zone -> new Band(
                        String.valueOf(zone.number()),
                        scale.shown(zone.from() > first ? zone.from() : first),
                        scale.shown(Double.isNaN(zone.to()) ? evaluation.lastLoad() : zone.to()),
                        zone.colour()))
                .filter(band -> band.from() < band.to())
                .toList();
    }
}
