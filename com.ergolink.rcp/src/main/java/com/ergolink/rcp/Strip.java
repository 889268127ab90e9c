package com.ergolink.rcp;

import com.ergolink.api.Device;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/** One quantity over the last minute, with a line for each device. Drawn here, since SWTChart is not on Maven Central. */
final class Strip {
    /** Tell apart well for the colour-blind too, on light and on dark. */
    private static final List<Integer> COLOURS = List.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00);

    private static final int MARGIN = 12;
    private static final int AXIS_WIDTH = 44;

    private record Line(String name, int colour, boolean live, List<History.Point> points) {}

    private final Quantity quantity;
    private final List<Line> lines = new ArrayList<>();

    Strip(Quantity quantity, List<Device> devices, History history) {
        this.quantity = quantity;
        for (int i = 0; i < devices.size(); i++) {
            Device device = devices.get(i);
            int shade = i;
            for (History.Series series : history.series(device.id(), quantity.channel())) {
                String name = device.id()
                        + series.source().map(source -> " " + source).orElse("");
                lines.add(new Line(
                        name, COLOURS.get(shade++ % COLOURS.size()), Quantity.isLive(device), history.points(series)));
            }
        }
    }

    boolean hasLines() {
        return !lines.isEmpty();
    }

    void paint(GC graphics, Rectangle area, Instant now) {
        int text = graphics.getFontMetrics().getHeight();
        Rectangle plot = new Rectangle(
                area.x + AXIS_WIDTH,
                area.y + MARGIN + text + 6,
                area.width - AXIS_WIDTH - MARGIN,
                area.height - 2 * MARGIN - text - 6);
        double top = top();
        grid(graphics, plot, top, text);
        graphics.setForeground(graphics.getDevice().getSystemColor(SWT.COLOR_LIST_FOREGROUND));
        int x = caption(graphics, quantity.title() + ", last minute", plot.x, area.y + MARGIN);
        for (Line line : lines) {
            graphics.setForeground(new Color(line.colour() >> 16, line.colour() >> 8 & 0xFF, line.colour() & 0xFF));
            double latest =
                    line.live() ? line.points().get(line.points().size() - 1).value() : Double.NaN;
            x = caption(graphics, line.name() + "  " + quantity.format(latest), x, area.y + MARGIN);
            graphics.setClipping(plot.x, plot.y - 2, plot.width, plot.height + 4);
            trace(graphics, line, plot, top, now);
            graphics.setClipping((Rectangle) null);
        }
    }

    /** A round number above the highest value, whose half is round too. */
    private double top() {
        double highest = lines.stream()
                .flatMap(line -> line.points().stream())
                .mapToDouble(point -> quantity.shown(point.value()))
                .filter(Double::isFinite)
                .reduce(1, Math::max);
        double step = 2 * Math.pow(10, Math.floor(Math.log10(highest / 2 + 1)));
        return step * Math.floor(highest / step + 1);
    }

    private static void grid(GC graphics, Rectangle plot, double top, int textHeight) {
        graphics.setForeground(graphics.getDevice().getSystemColor(SWT.COLOR_WIDGET_DISABLED_FOREGROUND));
        graphics.setLineWidth(1);
        for (int half = 0; half <= 2; half++) {
            int y = plot.y + plot.height - half * plot.height / 2;
            String label = String.valueOf(Math.round(top * half / 2));
            graphics.drawString(label, plot.x - 8 - graphics.stringExtent(label).x, y - textHeight / 2, true);
            graphics.setAlpha(70);
            graphics.drawLine(plot.x, y, plot.x + plot.width, y);
            graphics.setAlpha(255);
        }
    }

    private static int caption(GC graphics, String text, int x, int y) {
        graphics.drawString(text, x, y, true);
        return x + graphics.stringExtent(text).x + 2 * MARGIN;
    }

    /** Each value holds until the next, since some devices send only changes; the last holds while the device lives. */
    private void trace(GC graphics, Line line, Rectangle plot, double top, Instant now) {
        graphics.setLineWidth(2);
        List<History.Point> points = line.points();
        for (int i = 0; i < points.size(); i++) {
            History.Point point = points.get(i);
            History.Point next = i + 1 < points.size()
                    ? points.get(i + 1)
                    : new History.Point(line.live() ? now : point.time(), point.value());
            if (!Double.isNaN(point.value())) {
                int y = y(point, plot, top);
                int end = x(next, plot, now);
                graphics.drawPolyline(new int[] {
                    x(point, plot, now), y, end, y, end, Double.isNaN(next.value()) ? y : y(next, plot, top)
                });
            }
        }
    }

    private static int x(History.Point point, Rectangle plot, Instant now) {
        double age = Math.min(2, (double) Duration.between(point.time(), now).toMillis() / History.WINDOW.toMillis());
        return plot.x + (int) Math.round(plot.width * (1 - age));
    }

    private int y(History.Point point, Rectangle plot, double top) {
        return plot.y + (int) Math.round(plot.height * (1 - quantity.shown(point.value()) / top));
    }
}
