package com.ergolink.rcp.chart;

import com.ergolink.api.results.Colour;
import com.ergolink.api.results.Plot;
import com.ergolink.common.text.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Draws the {@link Plot} of any analysis. */
public final class PlotCanvas {
    private static final int RADIUS = 4;
    private static final int AXIS_WIDTH = 46;

    private final Canvas canvas;
    private final Plot plot;
    private final List<Plot.Axis> axes;

    public PlotCanvas(Composite parent, Plot plot) {
        this.plot = plot;
        axes = plot.curves().stream().map(Plot.Curve::y).distinct().toList();
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        canvas.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        canvas.addPaintListener(event -> paint(new Pen(event.gc, canvas)));
    }

    public Control control() {
        return canvas;
    }

    private void paint(Pen pen) {
        Rectangle all = canvas.getClientArea();
        int line = pen.lineHeight();
        Rectangle area =
                new Rectangle(AXIS_WIDTH, 3 * line, all.width - 2 * AXIS_WIDTH, all.height - 5 * line - 2 * Pen.GAP);
        if (area.width < 20 || area.height < 20) {
            return;
        }
        pen.graphics().setAntialias(SWT.ON);
        AxisRange x = AxisRange.around(
                DoubleStream.concat(
                        plot.curves().stream()
                                .flatMap(curve -> curve.points().stream())
                                .mapToDouble(Plot.Point::x),
                        plot.marks().stream().mapToDouble(Plot.Mark::x)),
                area.width / 60);
        legend(pen);
        bands(pen, x, area);
        pen.horizontalAxis(x, area, value -> Decimals.upTo(value, 4));
        pen.text(Pen.titled(plot.x().label(), plot.x().unit()), all.width / 2, all.height - line - Pen.GAP, 0.5);
        for (Plot.Axis axis : axes) {
            boolean left = axis.equals(axes.get(0));
            AxisRange y = range(axis, area);
            Colour colour = curves(axis).get(0).colour();
            pen.verticalAxis(y, area, colour, left);
            pen.text(
                    Pen.titled(axis.label(), axis.unit()),
                    left ? Pen.GAP : all.width - Pen.GAP,
                    line + Pen.GAP + 2,
                    left ? 0 : 1);
            curves(axis).forEach(curve -> curve(pen, curve, x, y, area));
        }
        marks(pen, x, area);
    }

    private List<Plot.Curve> curves(Plot.Axis axis) {
        return plot.curves().stream().filter(curve -> curve.y().equals(axis)).toList();
    }

    private AxisRange range(Plot.Axis axis, Rectangle area) {
        return AxisRange.around(
                curves(axis).stream().flatMap(curve -> curve.points().stream()).mapToDouble(Plot.Point::y),
                area.height / 36);
    }

    private void legend(Pen pen) {
        pen.use(Colour.OTHER);
        pen.text(plot.title(), Pen.GAP, Pen.GAP / 2, 0);
        int left = pen.width(plot.title()) + 5 * Pen.GAP;
        int middle = Pen.GAP / 2 + pen.lineHeight() / 2;
        for (Plot.Curve curve : plot.curves()) {
            if (!curve.label().isEmpty()) {
                pen.use(curve.colour());
                line(pen, curve.style(), new int[] {left, middle, left + 20, middle});
                point(pen, curve, left + 10, middle, false);
                pen.text(curve.label(), left + 20 + Pen.GAP, Pen.GAP / 2, 0);
                left += 20 + pen.width(curve.label()) + 4 * Pen.GAP;
            }
        }
    }

    private void bands(Pen pen, AxisRange x, Rectangle area) {
        for (Plot.Band band : plot.bands()) {
            int from = x.x(band.from(), area);
            Rectangle covered =
                    area.intersection(new Rectangle(from, area.y, x.x(band.to(), area) - from, area.height));
            pen.tint(band.colour(), 36, covered);
            if (pen.width(band.label()) < covered.width) {
                pen.use(Colour.OTHER);
                pen.text(band.label(), covered.x + covered.width / 2, area.y + area.height - pen.lineHeight(), 0.5);
            }
        }
    }

    private void curve(Pen pen, Plot.Curve curve, AxisRange x, AxisRange y, Rectangle area) {
        pen.use(curve.colour());
        line(
                pen,
                curve.style(),
                curve.points().stream()
                        .filter(point -> !point.leftOut())
                        .flatMapToInt(point -> IntStream.of(x.x(point.x(), area), y.y(point.y(), area)))
                        .toArray());
        curve.points().forEach(point -> point(pen, curve, x.x(point.x(), area), y.y(point.y(), area), point.leftOut()));
    }

    private static void line(Pen pen, Plot.Style style, int[] corners) {
        GC graphics = pen.graphics();
        graphics.setLineWidth(2);
        if (style != Plot.Style.POINTS) {
            graphics.setLineStyle(style == Plot.Style.DASHED ? SWT.LINE_DASH : SWT.LINE_SOLID);
            graphics.drawPolyline(corners);
            graphics.setLineStyle(SWT.LINE_SOLID);
        }
    }

    private static void point(Pen pen, Plot.Curve curve, int x, int y, boolean hollow) {
        // Hundreds of readings would hide a line that is fitted through them.
        int radius = curve.points().size() > 60 ? RADIUS / 2 : RADIUS;
        if (hollow) {
            pen.graphics().drawOval(x - radius, y - radius, 2 * radius, 2 * radius);
        } else if (curve.style() == Plot.Style.POINTS || curve.style() == Plot.Style.LINE_AND_POINTS) {
            pen.graphics().fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
        }
    }

    /** Each label takes the highest line where it covers no other. */
    private void marks(Pen pen, AxisRange x, Rectangle area) {
        GC graphics = pen.graphics();
        List<Rectangle> taken = new ArrayList<>();
        pen.use(Colour.OTHER);
        graphics.setLineWidth(1);
        for (Plot.Mark mark : plot.marks()) {
            int at = x.x(mark.x(), area);
            int width = pen.width(mark.label());
            Rectangle label = new Rectangle(Math.max(area.x, at - width - 3), area.y, width + 3, pen.lineHeight());
            while (taken.stream().anyMatch(label::intersects)) {
                label.y += label.height;
            }
            taken.add(label);
            graphics.setLineStyle(SWT.LINE_DOT);
            graphics.drawLine(at, area.y, at, area.y + area.height);
            graphics.setLineStyle(SWT.LINE_SOLID);
            pen.text(mark.label(), label.x, label.y, 0);
            if (mark.y().isPresent() && !axes.isEmpty()) {
                int y = range(axes.get(0), area).y(mark.y().getAsDouble(), area);
                graphics.fillPolygon(new int[] {at - 5, y, at, y - 5, at + 5, y, at, y + 5});
            }
        }
    }
}
