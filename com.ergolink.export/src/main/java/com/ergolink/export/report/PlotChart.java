package com.ergolink.export.report;

import static com.ergolink.export.report.AxisScale.label;
import static com.ergolink.export.report.AxisScale.px;

import com.ergolink.api.results.Colour;
import com.ergolink.api.results.Plot;
import com.ergolink.common.measure.Tally;
import com.ergolink.export.markup.Markup;
import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** An analysis's plot as SVG, with its legend. */
final class PlotChart {
    private static final int WIDTH = 860;
    private static final int LEFT = 44;
    private static final int RIGHT = WIDTH - 44;
    private static final int TOP = 30;
    private static final int BOTTOM = 310;
    private static final double LABEL_PIXELS_A_LETTER = 7.5;

    private final Plot plot;
    private final Wording words;
    private final AxisScale x;
    private final Map<Plot.Axis, AxisScale> vertical = new LinkedHashMap<>();

    PlotChart(Plot plot, Wording words) {
        this.plot = plot;
        this.words = words;
        Tally across = new Tally();
        Map<Plot.Axis, Tally> upwards = new LinkedHashMap<>();
        for (Plot.Curve curve : plot.curves()) {
            Tally values = upwards.computeIfAbsent(curve.y(), axis -> new Tally());
            for (Plot.Point point : curve.points()) {
                across.add(point.x());
                values.add(point.y());
            }
        }
        plot.marks().forEach(mark -> across.add(mark.x()));
        x = AxisScale.around(across.min(), across.max(), 13, LEFT, RIGHT);
        upwards.forEach((axis, values) -> {
            // An axis starts at zero unless its values keep well away from it, as a pulse does.
            double lowest = values.min() > 0 && values.min() < values.max() / 4 ? 0 : values.min();
            vertical.put(axis, AxisScale.around(lowest, values.max() + (values.max() - lowest) / 30, 8, BOTTOM, TOP));
        });
    }

    void writeTo(Markup svg) throws IOException {
        svg.open("section", "class", "whole").element("h2", plot.title());
        svg.open("svg", "viewBox", "0 0 " + WIDTH + " " + (BOTTOM + 40), "role", "img", "aria-label", plot.title());
        for (Plot.Band band : plot.bands()) {
            double from = Math.max(LEFT, x.at(band.from()));
            double width = Math.max(0, Math.min(RIGHT, x.at(band.to())) - from);
            svg.open("g", "class", band.colour().word());
            svg.empty(
                    "rect",
                    "class",
                    "zone",
                    "x",
                    px(from),
                    "y",
                    px(TOP),
                    "width",
                    px(width),
                    "height",
                    px(BOTTOM - TOP));
            label(
                    svg,
                    "stage",
                    from + width / 2,
                    BOTTOM - 6,
                    width > LABEL_PIXELS_A_LETTER * band.label().length() ? band.label() : "");
            svg.closeLine();
        }
        axes(svg);
        for (Plot.Curve curve : plot.curves()) {
            curve(svg, curve);
        }
        marks(svg);
        svg.close();
        legend(svg);
        svg.closeLine();
    }

    private void axes(Markup svg) throws IOException {
        boolean left = true;
        for (Map.Entry<Plot.Axis, AxisScale> axis : vertical.entrySet()) {
            AxisScale scale = axis.getValue();
            Colour colour = plot.curves().stream()
                    .filter(curve -> curve.y().equals(axis.getKey()))
                    .findFirst()
                    .orElseThrow()
                    .colour();
            svg.open("g", "class", colour.word());
            label(svg, left ? "title" : "title end", left ? 0 : WIDTH, TOP - 14, title(axis.getKey()));
            for (int line = 0; line <= scale.steps(); line++) {
                double y = scale.at(scale.value(line));
                svg.empty(
                        "path",
                        "class",
                        left && line > 0 ? "grid" : "axis",
                        "d",
                        left ? "M" + LEFT + " " + px(y) + "H" + RIGHT : "M" + RIGHT + " " + px(y) + "h4");
                label(
                        svg,
                        left ? "value" : "start",
                        left ? LEFT - 8 : RIGHT + 8,
                        y + 4,
                        words.upTo(scale.value(line), 3));
            }
            svg.closeLine();
            left = false;
        }
        for (int line = 0; line <= x.steps(); line++) {
            svg.empty("path", "class", "axis", "d", "M" + px(x.at(x.value(line))) + " " + BOTTOM + "v4");
            label(svg, "", x.at(x.value(line)), BOTTOM + 18, words.upTo(x.value(line), 3));
        }
        label(svg, "stage", WIDTH / 2.0, BOTTOM + 36, title(plot.x()));
    }

    private static String title(Plot.Axis axis) {
        return axis.unit().isEmpty() ? axis.label() : axis.label() + " (" + axis.unit() + ")";
    }

    private void curve(Markup svg, Plot.Curve curve) throws IOException {
        AxisScale y = Objects.requireNonNull(vertical.get(curve.y()));
        svg.open("g", "class", curve.colour().word());
        String line = curve.points().stream()
                .filter(point -> !point.leftOut())
                .map(point -> px(x.at(point.x())) + "," + px(y.at(point.y())))
                .collect(Collectors.joining(" "));
        line(svg, curve.style(), line);
        for (Plot.Point point : curve.points()) {
            if (point.leftOut() || hasPoints(curve.style())) {
                dot(svg, point.leftOut() ? "dot hollow" : "dot", x.at(point.x()), y.at(point.y()));
            }
        }
        svg.closeLine();
    }

    private static void line(Markup svg, Plot.Style style, String points) throws IOException {
        if (style != Plot.Style.POINTS && !points.isEmpty()) {
            svg.empty("path", "class", style == Plot.Style.DASHED ? "curve dashed" : "curve", "d", "M" + points);
        }
    }

    private static boolean hasPoints(Plot.Style style) {
        return style == Plot.Style.POINTS || style == Plot.Style.LINE_AND_POINTS;
    }

    private static void dot(Markup svg, String style, double x, double y) throws IOException {
        svg.empty("circle", "class", style, "cx", px(x), "cy", px(y), "r", "4");
    }

    /** A label stands left of its line; or right, if the line before is in the way; or else a row lower. */
    private void marks(Markup svg) throws IOException {
        List<Plot.Mark> marks = plot.marks().stream()
                .sorted(Comparator.comparingDouble(Plot.Mark::x))
                .toList();
        double taken = LEFT;
        int row = 0;
        for (int i = 0; i < marks.size(); i++) {
            Plot.Mark mark = marks.get(i);
            double at = x.at(mark.x());
            double width = LABEL_PIXELS_A_LETTER * mark.label().length() + 8;
            double next = i + 1 < marks.size() ? x.at(marks.get(i + 1).x()) : RIGHT;
            boolean right = at - width < taken && at + width < next;
            row = !right && at - width < taken && i > 0 ? row + 1 : 0;
            taken = right ? at + width : at;
            svg.open("g", "class", "mark").empty("path", "d", "M" + px(at) + " " + TOP + "V" + BOTTOM);
            label(svg, right ? "start" : "end", right ? at + 5 : at - 5, TOP + 15 + 15.0 * row, mark.label());
            if (mark.y().isPresent() && !vertical.isEmpty()) {
                double y = vertical.values().iterator().next().at(mark.y().getAsDouble());
                svg.empty("path", "class", "diamond", "d", "M" + px(at) + " " + px(y - 6) + "l6 6-6 6-6-6z");
            }
            svg.closeLine();
        }
    }

    private void legend(Markup html) throws IOException {
        html.open("p", "class", "legend");
        for (Plot.Curve curve : plot.curves()) {
            if (!curve.label().isEmpty()) {
                html.open("span", "class", curve.colour().word())
                        .open("svg", "viewBox", "0 0 28 12", "aria-hidden", "true");
                line(html, curve.style(), "1,6 27,6");
                if (hasPoints(curve.style())) {
                    dot(html, "dot", 14, 6);
                }
                html.close().text(curve.label()).close();
            }
        }
        html.close();
    }
}
