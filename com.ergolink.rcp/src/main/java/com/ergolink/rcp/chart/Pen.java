package com.ergolink.rcp.chart;

import com.ergolink.api.results.Colour;
import com.ergolink.common.text.Decimals;
import java.util.function.DoubleFunction;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;

/** The strokes that all charts share, for a light or a dark theme. */
record Pen(GC graphics, Control canvas) {
    static final int GAP = 6;

    int lineHeight() {
        return graphics.getFontMetrics().getHeight();
    }

    int width(String text) {
        return graphics.stringExtent(text).x;
    }

    Color colour(Colour colour) {
        boolean dark = canvas.getBackground().getRGB().getHSB()[2] < 0.5;
        int rgb = Integer.decode(dark ? colour.dark() : colour.light());
        return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
    }

    void use(Colour colour) {
        graphics.setForeground(colour(colour));
        graphics.setBackground(colour(colour));
    }

    /** @param align 0 if the text begins at x, 0.5 if that is its middle, 1 if it ends there */
    void text(String text, int x, int y, double align) {
        graphics.drawString(text, x - (int) (align * width(text)), y, true);
    }

    void faintLine(int x1, int y1, int x2, int y2) {
        graphics.setAlpha(45);
        graphics.setLineWidth(1);
        graphics.setForeground(colour(Colour.OTHER));
        graphics.drawLine(x1, y1, x2, y2);
        graphics.setAlpha(255);
    }

    void tint(Colour colour, int alpha, Rectangle area) {
        graphics.setAlpha(alpha);
        graphics.setBackground(colour(colour));
        graphics.fillRectangle(area);
        graphics.setAlpha(255);
    }

    /** The left axis has grid lines, and the right has none. */
    void verticalAxis(AxisRange range, Rectangle plot, Colour colour, boolean left) {
        for (double value : range.labels()) {
            int y = range.y(value, plot);
            if (left) {
                faintLine(plot.x, y, plot.x + plot.width, y);
            }
            use(colour);
            int x = left ? plot.x - GAP : plot.x + plot.width + GAP;
            text(Decimals.upTo(value, 4), x, y - lineHeight() / 2, left ? 1 : 0);
        }
    }

    void horizontalAxis(AxisRange range, Rectangle plot, DoubleFunction<String> label) {
        use(Colour.OTHER);
        graphics.setLineWidth(1);
        int bottom = plot.y + plot.height;
        graphics.drawLine(plot.x, bottom, plot.x + plot.width, bottom);
        for (double value : range.labels()) {
            int x = range.x(value, plot);
            graphics.drawLine(x, bottom, x, bottom + 3);
            text(label.apply(value), x, bottom + 4, 0.5);
        }
    }

    static String titled(String label, String unit) {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }
}
