package com.ergolink.api.results;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Curves over one horizontal axis. The front end chooses the ranges. Values are in the units that the axes name.
 *
 * @param id a word that is the same in every language
 * @param prominent whether it belongs on the report's first page, which has room for one
 */
public record Plot(
        String id, String title, Axis x, List<Curve> curves, List<Mark> marks, List<Band> bands, boolean prominent) {
    /** What an axis shows. Curves with equal vertical axes share one; the first is drawn left, a second right. */
    public record Axis(String label, String unit) {}

    /** How a curve is drawn. */
    public enum Style {
        LINE,
        DASHED,
        POINTS,
        LINE_AND_POINTS
    }

    /**
     * A point of a curve.
     *
     * @param stage the row that it was measured in, so that an operator can leave it out
     * @param leftOut whether it is drawn hollow, with no line through it
     */
    public record Point(double x, double y, Optional<StageKey> stage, boolean leftOut) {
        public Point {
            requireFinite(x, y);
        }

        public static Point at(double x, double y) {
            return new Point(x, y, Optional.empty(), false);
        }
    }

    /** A curve. One with an empty label is left out of the legend. */
    public record Curve(String label, Axis y, Colour colour, Style style, List<Point> points) {
        public Curve {
            points = List.copyOf(points);
        }
    }

    /**
     * A vertical line with a short label, such as a threshold.
     *
     * @param y where the line is marked with a point, on the first vertical axis
     */
    public record Mark(String label, double x, OptionalDouble y) {
        public Mark {
            requireFinite(x, y.orElse(0));
        }
    }

    /** A tinted range of the horizontal axis, such as a training zone. */
    public record Band(String label, double from, double to, Colour colour) {
        public Band {
            requireFinite(from, to);
        }
    }

    public Plot {
        curves = List.copyOf(curves);
        marks = List.copyOf(marks);
        bands = List.copyOf(bands);
        if (curves.stream().map(Curve::y).distinct().count() > 2) {
            throw new IllegalArgumentException(id + " has more than two vertical axes");
        }
    }

    private static void requireFinite(double first, double second) {
        if (!Double.isFinite(first) || !Double.isFinite(second)) {
            throw new IllegalArgumentException("a plot cannot show " + first + ", " + second);
        }
    }
}
